const likeAPromise = {
  then(callback: (result: string) => void): void {
    callback('the result');
  },
};

console.log(await likeAPromise);
console.log(await { size: 5 });
