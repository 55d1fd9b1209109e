class Query {
  page = 1;

  toString(): string {
    const parts = Object.entries(this).map(
      ([name, value]) => `${name}:${value}`,
    );
    return `<${parts.join(' ')}>`;
  }
}

const query = new Query();
console.log(`${query}`);
Object.assign(query, { sort: 'date' });
console.log(`${query}`);
console.log(query);

const plain = { page: 1 };
console.log(plain.toString());
