const greet = new Proxy({}, { apply: () => 'called' });
try {
  console.log((greet as () => string)());
} catch (error) {
  console.log((error as Error).name);
}
