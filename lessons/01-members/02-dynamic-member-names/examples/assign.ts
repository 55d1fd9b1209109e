class Theme {
  size = 12;
}

const name = 'dark';

const changed = Object.assign(new Theme(), { [name]: true });
console.log(changed, changed instanceof Theme);

const copy = { ...new Theme(), [name]: true };
console.log(copy, copy instanceof Theme);
