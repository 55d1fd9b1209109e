const level = 100;
try {
  console.log(`[${String(level).padStart(2)}]`);
} catch (error) {
  console.log((error as Error).name);
}
