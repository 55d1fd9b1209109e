class Parcel {
  measure<K extends string>(
    name: K,
    amount: number,
  ): this & Record<K, number> {
    Object.assign(this, { [name]: amount });
    return this as this & Record<K, number>;
  }
}

const parcel = new Parcel().measure('weight', 2).measure('price', 4.5);
console.log(parcel.weight, parcel.price.toFixed(2));
// @ts-expect-error: no height was measured.
console.log(parcel.height);
