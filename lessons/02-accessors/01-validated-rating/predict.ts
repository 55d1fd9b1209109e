function refused(rating: number): boolean {
  return rating < 1 || rating > 5;
}

const ratings = [Number('3'), Number('9'), Number('high')];
console.log(ratings.filter((rating) => !refused(rating)));
