const sameText = (left: object, right: object): boolean =>
  JSON.stringify(left) === JSON.stringify(right);

console.log(sameText({ A: 1, B: 2 }, { B: 2, A: 1 }));
console.log(sameText({ A: 1 }, { A: 1, B: undefined }));
