const names = ['File', 'Export', 'PDF'];

function shared(path: string[]): (() => string)[] {
  if (path.length === names.length) return [];
  path.push(names[path.length]);
  const labels = [() => path.join(' > '), ...shared(path)];
  path.pop();
  return labels;
}

function copied(parents: readonly string[]): (() => string)[] {
  if (parents.length === names.length) return [];
  const path = [...parents, names[parents.length]];
  return [() => path.join(' > '), ...copied(path)];
}

console.log(shared([]).map((label) => label()));
console.log(copied([]).map((label) => label()));
