const getters = {};
Object.defineProperty(getters, 'words', {
  get() {
    console.log('counting');
    const text: string = this.text;
    const value = text.split(' ').length;
    Object.defineProperty(this, 'words', { value, configurable: true });
    return value;
  },
});

const essay: { text: string; words: number } = Object.create(getters);
essay.text = 'three short words';
console.log(essay.words);
console.log(essay.words);

essay.text = 'now there are four';
Reflect.deleteProperty(essay, 'words');
console.log(essay.words);
