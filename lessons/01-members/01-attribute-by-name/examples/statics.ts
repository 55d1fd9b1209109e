class Player {
  static limit = 10;
}

const setting = 'limit';
Player[setting] = 20;
console.log('class:', Player.limit);

// @ts-expect-error: an instance does not have the static field
console.log('instance:', new Player().limit);
