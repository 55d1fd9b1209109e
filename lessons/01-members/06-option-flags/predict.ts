const defaults = { remote: false };
const options: { remote?: boolean } = { remote: undefined };

const merged = { ...defaults, ...options };
const { remote = false } = options;
console.log(merged.remote, remote);
