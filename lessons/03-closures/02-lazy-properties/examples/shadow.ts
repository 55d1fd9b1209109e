class Essay {
  text = 'so much depends';

  get words(): number {
    const value = this.text.split(' ').length;
    Object.defineProperty(this, 'words', { value });
    return value;
  }
}

const essay = new Essay();
console.log(Object.hasOwn(essay, 'words'));
console.log(essay.words, Object.hasOwn(essay, 'words'));
