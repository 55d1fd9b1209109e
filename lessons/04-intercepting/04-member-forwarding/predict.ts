const scores = new Proxy(new Map([['ada', 325]]), {});
try {
  console.log(scores.get('ada'));
} catch (error) {
  console.log((error as Error).name);
}
