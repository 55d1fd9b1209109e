type Song = { title: string; year: number };

const plays: Record<string, number> = { Help: 12 };
const draft: Partial<Song> = { year: 1966 };
console.log(plays, draft);

const song: Readonly<Song> = { title: 'Help', year: 1965 };
const rated: Song & { stars: number } = { ...song, stars: 5 };
console.log(rated);
