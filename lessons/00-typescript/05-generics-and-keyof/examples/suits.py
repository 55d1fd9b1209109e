from typing import Literal

suits = ("hearts", "spades")
type Suit = Literal["hearts", "spades"]  # Written out again.

trumps: Suit = "spades"
print(trumps in suits)
