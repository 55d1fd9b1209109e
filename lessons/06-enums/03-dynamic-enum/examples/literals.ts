const written = ['START', 'STOP'] as const;
const fetched: string[] = JSON.parse('["START", "STOP"]');

// @ts-expect-error: the checker knows both names, and sees the typo.
const caught: (typeof written)[number] = 'STRAT';

// This type is just `string`, so the typo is accepted.
const missed: (typeof fetched)[number] = 'STRAT';
console.log(fetched.includes(missed));
