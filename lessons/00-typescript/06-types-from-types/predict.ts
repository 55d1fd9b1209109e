type User = { name: string; password: string };

const user: User = { name: 'Ada', password: 'secret' };
const shown: Omit<User, 'password'> = user;

console.log(Object.keys(shown));
