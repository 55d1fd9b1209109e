class Reading {
  get value(): number {
    return 1;
  }

  toJSON(): { value: number } {
    return { value: this.value };
  }
}

console.log(JSON.stringify(new Reading()));
