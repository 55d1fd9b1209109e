class Cat {
  constructor(
    public name: string,
    readonly born: number,
    private lives = 9,
  ) {}
}

console.log(new Cat('Tom', 2020));
