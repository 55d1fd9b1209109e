type Song = { title: string; year: number };
type SongKey = keyof Song; // 'title' | 'year'
type Year = Song['year']; // number

function read<T, K extends keyof T>(target: T, key: K): T[K] {
  return target[key];
}

const song: Song = { title: 'Help', year: 1965 };
console.log(read(song, 'year') + 1);
// @ts-expect-error: a Song has no such name
console.log(read(song, 'yaer'));
