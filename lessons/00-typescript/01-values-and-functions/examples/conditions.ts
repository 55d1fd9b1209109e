const isLong = (word: string) => word.length > 5;

function judge(word: string, strict: boolean): string {
  if (word === '' || word !== word.toLowerCase()) {
    return 'refused';
  } else if (strict && !isLong(word)) {
    return 'too short';
  } else {
    return isLong(word) ? 'great' : 'fine';
  }
}

console.log(judge('Tea', false), judge('tea', true));
