type Book = { title: string; author: string; copies: number };

const book: Book = { title: 'Emma', author: 'Austen', copies: 2 };
const wanted: Partial<Book> = { author: 'Austen', copies: 0 };

const keys = Object.keys(wanted) as (keyof Book)[];
const matches = (key: keyof Book) => book[key] === wanted[key];

console.log('some:', keys.some(matches));
console.log('every:', keys.every(matches));
