class A {}
const classes = { a: A };

console.log(new classes['a']());
try {
  // @ts-expect-error: a class is not callable
  classes['a']();
} catch (error) {
  console.log(String(error));
}
