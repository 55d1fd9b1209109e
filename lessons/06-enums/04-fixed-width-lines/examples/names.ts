function menu<Dish extends string>(
  dishes: readonly Dish[],
): (dish: Dish) => number {
  return (dish) => dishes.indexOf(dish);
}

const position = menu(['soup', 'pie']);
position('pie');
// @ts-expect-error: Dish is 'soup' | 'pie'.
position('pei');
