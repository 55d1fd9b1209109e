const area = (width: number, height: number) => width * height;

// @ts-expect-error: the height is missing
console.log(area(3));

console.log(typeof String(12), typeof Number('12'), typeof undefined);
console.log(Number('twelve'), Number.isNaN(NaN));
