let rgb = 0x112233;
const channels = {
  get blue(): number {
    return rgb & 0xff;
  },
  set blue(value: number) {
    rgb = (rgb & 0xffff00) | value;
  },
};

rgb = 0xaa2233; // Someone else changes red.
channels.blue = 0x44;
console.log(rgb.toString(16));
