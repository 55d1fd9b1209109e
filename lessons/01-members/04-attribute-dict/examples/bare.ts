const bare: object = Object.create(null);
console.log('valueOf' in bare, '__proto__' in bare);

try {
  String(bare);
} catch (error) {
  console.log(String(error));
}
