const player = { volume: 3, muted: false };
const setting = 'volume';

player[setting] = 11; // setattr(player, setting, 11)
console.log(player[setting]); // getattr(player, setting)
console.log(player.volume);
