class Speaker {
  #volume = 5;

  get volume(): number {
    return this.#volume;
  }

  set volume(value: number) {
    this.#volume = Math.round(value);
  }
}

const speaker = new Speaker();
Object.seal(speaker);

for (const saved of ['{ "volume": 7.8 }', '{ "volum": 2 }']) {
  try {
    Object.assign(speaker, JSON.parse(saved));
    console.log('volume is', speaker.volume);
  } catch (error) {
    console.log(String(error));
  }
}
