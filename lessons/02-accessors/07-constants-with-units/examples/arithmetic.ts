const R = { units: 'J/(kg K)', valueOf: () => 287.102 };

// @ts-expect-error: the type checker will not multiply an object.
console.log(R * 2);

console.log(+R * 2);
console.log(+R === 287.102);
