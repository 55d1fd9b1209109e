class Size {
  static readonly SMALL = 'small';
  static cache = new Set<string>();
  static parse(text: string): string {
    return text.toLowerCase();
  }
}
console.log(Object.keys(Size).join(' '));
