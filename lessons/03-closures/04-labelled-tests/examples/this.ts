class Room {
  constructor(readonly name: string) {}

  arrow(): () => string {
    return () => this.name;
  }
  plain(): (this: Room) => string {
    return function () {
      return this.name;
    };
  }
}

const hall = new Room('hall');
const attic = new Room('attic');
console.log(hall.arrow().call(attic), hall.plain().call(attic));
