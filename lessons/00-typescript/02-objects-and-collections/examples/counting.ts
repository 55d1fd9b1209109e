const votes = new Map<string, number>();
for (const pet of ['cat', 'dog', 'cat']) {
  votes.set(pet, (votes.get(pet) ?? 0) + 1);
}
console.log(votes, votes.has('cat'));

const seen = new Set([1, 2]);
seen.add(2);
seen.delete(1);
console.log(seen, seen.size);
