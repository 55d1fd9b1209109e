class Shape {
  constructor() {
    if (new.target === Shape) Object.seal(this);
  }
}

class Square extends Shape {
  sides = 4;

  constructor() {
    super();
    if (new.target === Square) Object.seal(this);
  }
}

class Tile extends Square {
  glazed = true;
}

for (const shape of [new Shape(), new Square(), new Tile()]) {
  console.log(shape, 'sealed:', Object.isSealed(shape));
}
