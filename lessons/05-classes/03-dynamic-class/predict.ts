class Gauge {
  level!: number;
}
Object.defineProperty(Gauge.prototype, 'level', {
  get: () => 42,
});
console.log(new Gauge().level);
