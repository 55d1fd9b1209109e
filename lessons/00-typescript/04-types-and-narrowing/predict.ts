class Card {
  readonly id: number = 1;
  private pin = 1234;
}

const card = new Card();
// @ts-expect-error: id is readonly
card.id = 2;
// @ts-expect-error: pin is private
console.log(card.id, card.pin);
