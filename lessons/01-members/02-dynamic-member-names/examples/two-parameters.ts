function pair<K extends string, V>(name: K, value: V): [K, V] {
  return [name, value];
}

const [name, value] = pair('font', 'serif');
console.log(name, value.toUpperCase()); // value is a string
