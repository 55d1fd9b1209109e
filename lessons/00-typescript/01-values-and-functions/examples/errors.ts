function share(cake: number, people: number): number {
  if (people < 1) throw new RangeError('Invite someone first');
  return cake / people;
}

try {
  share(12, 0);
} catch (error) {
  if (error instanceof RangeError) console.log(error.message);
  else throw error;
}
