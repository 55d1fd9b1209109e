class Counted extends Map<string, number> {
  writes = 0;
  override set(key: string, value: number): this {
    this.writes++;
    return super.set(key, value);
  }
}
const counted = new Counted([['a', 1]]);
counted.set('b', 2);
console.log(counted.size, counted.writes);
