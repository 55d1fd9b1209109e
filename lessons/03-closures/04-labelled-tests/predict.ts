function whose(this: { name: string }): string {
  return this.name;
}
const bound = whose.bind({ name: 'old' });

const fresh = { name: 'fresh' };
console.log(whose.call(fresh), bound.call(fresh));
