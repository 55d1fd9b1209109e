// #region brackets
const player = { volume: 3, muted: false };
const setting = 'volume';

player[setting] += 8;
console.log(player.volume);
// #endregion

// #region types
type Player = { volume: number; muted: boolean };

const good: keyof Player = 'muted';
// @ts-expect-error: Player has no such name
const typo: keyof Player = 'mutde';
// @ts-expect-error: a volume is a number
const level: Player['volume'] = 'loud';
// #endregion
