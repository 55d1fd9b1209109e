const capitalise = (key: string): string =>
  key.charAt(0).toUpperCase() + key.slice(1);

const columns: Record<string, string[]> = {};

function addColumn(path: string[]): void {
  const name = path.map(capitalise).join('');
  if (Object.hasOwn(columns, name)) throw new Error(`${name} is taken`);
  columns[name] = path;
  console.log('added', name);
}

try {
  addColumn(['user', 'id']);
  addColumn(['userId']);
} catch (error) {
  console.log(String(error));
}
