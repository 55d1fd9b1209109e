function refused(rating: number): boolean {
  return rating < 1 || rating > 5;
}

const ratings = ['3', '9', 'high'].map(Number);
console.log(...ratings.filter((rating) => !refused(rating)));
