class Theme {
  reset(): void {}
}

for (const name of ['dark', 'reset', 'toString']) {
  console.log(name, name in new Theme());
}
