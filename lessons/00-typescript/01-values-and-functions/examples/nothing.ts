function nickname(name: string) {
  if (name === 'Robert') return 'Bob';
}

const found = nickname('Ada');
console.log(found?.toUpperCase());
console.log(found ?? 'no nickname');

const empty = null;
const zero = 0;
console.log(empty ?? 5, zero ?? 5, zero || 5);
