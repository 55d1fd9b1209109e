votes: dict[str, int] = {}
for pet in ["cat", "dog", "cat"]:
    votes[pet] = votes.get(pet, 0) + 1
print(votes, "cat" in votes)

seen = {1, 2}
seen.add(2)
seen.discard(1)
print(seen, len(seen))
