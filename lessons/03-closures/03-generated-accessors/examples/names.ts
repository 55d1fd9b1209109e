type Flags<T> = {
  [K in keyof T & string as `has${Capitalize<K>}`]: boolean;
};

const flags: Flags<{ port: number; hostName: string }> = {
  hasPort: true,
  hasHostName: false,
};
