const suits = ['hearts', 'spades'] as const;
type Suit = (typeof suits)[number]; // 'hearts' | 'spades'

const trumps: Suit = 'spades';
console.log(suits.includes(trumps));
