const planets = Object.freeze([{ name: 'Mars', moons: 2 }]);
planets[0].moons = 9;
console.log(planets, Object.isFrozen(planets[0]));
