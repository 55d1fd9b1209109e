const user = { email: null };
console.log('value:', Reflect.get(user, 'email'));

for (const name of ['email', 'phone', 'constructor']) {
  const found = name in user;
  const own = Object.hasOwn(user, name);
  console.log(`${name}: in says ${found}, hasOwn says ${own}`);
}
