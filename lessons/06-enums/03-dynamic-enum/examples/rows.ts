type Row = readonly [string, number?];

function toPlanet(row: Row): { name: string; moons: number } {
  const [name, moons = 1] = row;
  return { name, moons };
}

console.log(toPlanet(['Earth']), toPlanet(['Venus', 0]));
console.log(toPlanet(['Earth']) === toPlanet(['Earth']));
