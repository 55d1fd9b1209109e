const written = ['START', 'STOP'] as const;
const fetched: string[] = JSON.parse('["START", "STOP"]');

// @ts-expect-error: the compiler saw both names.
const caught: (typeof written)[number] = 'STRAT';
const missed: (typeof fetched)[number] = 'STRAT';
