const R = { units: 'J/(kg K)', valueOf: () => 287.102 };

// @ts-expect-error: an object is not a valid operand.
console.log(R * 2);
console.log(+R * 2, +R === 287.102);
