const books = [
  { title: 'Emma', year: 1815 },
  { title: 'Waverley', year: 1814 },
  { title: 'Guy Mannering', year: 1815 },
];

const byYear = new Map<number, string>();
for (const book of books) {
  if (byYear.has(book.year)) console.log('seen before:', book.year);
  byYear.set(book.year, book.title);
}
console.log(byYear.size, byYear.get(1815));
