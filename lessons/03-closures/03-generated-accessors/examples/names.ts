type Controls<All extends [string, unknown]> = {
  [P in All as `reset${P[0]}`]: () => void;
} & {
  [P in All as `allows${P[0]}`]: (value: P[1]) => boolean;
};

const radio: Controls<['Volume', number] | ['Station', string]> = {
  resetVolume: () => console.log('volume reset'),
  resetStation: () => console.log('station reset'),
  allowsVolume: (volume) => volume <= 10,
  allowsStation: (station) => station.length > 0,
};
console.log(radio.allowsVolume(11), radio.allowsStation('Jazz'));
