interface Planet {
  readonly name: string;
}
const earth: Planet = { name: 'Earth' };
const planets: readonly Planet[] = [earth];

// @ts-expect-error: the field is readonly.
earth.name = 'Terra';
// @ts-expect-error: a readonly array has no push.
planets.push({ name: 'Pluto' });

// Nothing was frozen, so both changes happened when the code ran.
console.log(planets);
