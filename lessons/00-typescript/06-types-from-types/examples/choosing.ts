type Lamp = { colour: string; watts: number };

type Widget<T> = T extends number ? 'slider' : 'text box';
type OnlyNumbers<T> = {
  [K in keyof T as T[K] extends number ? K : never]: T[K];
};

const widget: Widget<Lamp['watts']> = 'slider';
const numbers: OnlyNumbers<Lamp> = { watts: 40 };
console.log(widget, numbers);
