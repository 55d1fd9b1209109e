type Book = { title: string; tags: string[] };

const title = 'Emma';
const book: Book = { title, tags: ['novel'] };

book.tags.push('classic');
console.log(book['title'], book.tags.length);

const librarian = {
  describe(item: Book) {
    return item.tags.join(', ');
  },
};
console.log(librarian.describe(book));
