class Theme {
  size = 12;
}

// #region factory
function withFlag<K extends string>(name: K): Theme & Record<K, boolean> {
  const flag = { [name]: true } as Record<K, boolean>;
  return Object.assign(new Theme(), flag);
}

const theme = withFlag('dark');
console.log(theme.size, theme.dark);

// @ts-expect-error: the only flag is 'dark'
console.log(theme.drak);
// #endregion
