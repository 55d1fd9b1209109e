class Size {
  static readonly SMALL = 'small';
  static cache = new Set<string>();
  static parse(text: string): string {
    return text.trim();
  }
}
console.log(Object.keys(Size).join(' '));
