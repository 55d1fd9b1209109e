function sameText(left: object, right: object): boolean {
  return JSON.stringify(left) === JSON.stringify(right);
}

// These two should be equal.
console.log(sameText({ x: 1, y: 2 }, { y: 2, x: 1 }));
// These two pairs should not.
console.log(sameText({ x: 1 }, { x: 1, y: undefined }));
console.log(sameText({ x: NaN }, { x: null }));
