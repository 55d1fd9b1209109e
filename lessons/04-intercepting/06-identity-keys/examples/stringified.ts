const notes: Record<string, string> = {};
const ada = { age: 1 };
const bob = { age: 40 };

// @ts-expect-error: an object cannot be an index.
notes[ada] = 'too young';
notes[String(bob)] = 'fine';
console.log(notes);
