const sun = {
  elevation: 73,
  get zenith(): number {
    return 90 - this.elevation;
  },
};
const later = { ...sun, elevation: 65 };
console.log(sun.zenith, later.zenith);
