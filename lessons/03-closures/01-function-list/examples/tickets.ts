function early(queue: string[]): () => string {
  const name = queue.shift(); // Runs once.
  return () => `Next: ${name}`;
}

function late(queue: string[]): () => string {
  return () => {
    const name = queue.shift(); // Runs on every call.
    return `Next: ${name}`;
  };
}

const stuck = early(['Ada', 'Bo']);
console.log(stuck(), stuck());

const moving = late(['Ada', 'Bo']);
console.log(moving(), moving());
