const user = { email: null };

for (const key of ['email', 'phone', 'constructor']) {
  console.log(key, key in user, Object.hasOwn(user, key));
}
