type Lamp = { colour: string; watts: number };

type AsText<T> = { [K in keyof T]: string };

// AsText<Lamp> is { colour: string; watts: string }.
const asText: AsText<Lamp> = { colour: 'red', watts: '40' };
console.log(asText);
