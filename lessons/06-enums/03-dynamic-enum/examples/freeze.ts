const mars = { name: 'Mars', moons: 2 };
const planets = Object.freeze([mars]);
console.log(Object.isFrozen(planets), Object.isFrozen(mars));

mars.moons = 9;
console.log(planets);
