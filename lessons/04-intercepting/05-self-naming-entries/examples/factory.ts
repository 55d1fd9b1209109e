function named(...names: string[]): Map<string, { name: string }> {
  return new Map(names.map((name) => [name, { name }]));
}

console.log(named('foo1', 'foo2').get('foo2'));
