function menu<Dish extends string>(
  dishes: readonly { name: Dish }[],
): (wanted: Dish) => number {
  const names = dishes.map((dish) => dish.name);
  return (wanted) => names.indexOf(wanted);
}

const positionOf = menu([{ name: 'soup' }, { name: 'pie' }]);
console.log(positionOf('pie'));
// @ts-expect-error: Dish is 'soup' | 'pie'.
console.log(positionOf('pei'));
