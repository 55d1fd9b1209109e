class Room {
  constructor(readonly name: string) {}

  describe(): void {
    const arrow = (): string => this.name;
    const plain = function (this: Room): string {
      return this.name;
    };

    const attic = new Room('attic');
    console.log('arrow:', arrow.call(attic));
    console.log('plain:', plain.call(attic));
  }
}

const hall = new Room('hall');
hall.describe();
