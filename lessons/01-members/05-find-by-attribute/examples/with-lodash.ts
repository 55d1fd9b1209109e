import { filter, find } from 'lodash-es';

const books = [
  { title: 'Emma', copies: 0, tags: ['novel', 'comedy'] },
  { title: 'Ariel', copies: 2, tags: ['poetry'] },
];

console.log(find(books, { copies: 0 })?.title);
console.log(find(books, { copies: 9 }));
console.log(filter(books, { tags: ['comedy'] }).length);
