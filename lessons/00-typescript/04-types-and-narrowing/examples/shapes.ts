interface Named {
  name: string;
  age?: number;
}

class Robot {
  name = 'Robbie';
}

const greet: (who: Named) => string = (who) => `Hi, ${who.name}`;
console.log(greet(new Robot()));

const lookalike: Robot = { name: 'Ada' };
console.log(greet(lookalike), lookalike instanceof Robot);

const position: [number, number] = [3, 4];
const tools: readonly string[] = ['drill'];
console.log(position, tools);
