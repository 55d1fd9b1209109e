import 'reflect-metadata';

const form = Object.freeze({ age: 1, pets: 1 });
const twin = { ...form };
Reflect.defineMetadata('error', 'Too young', form, 'age');

console.log(Reflect.getMetadata('error', form, 'age'));
console.log(Reflect.getMetadata('error', form, 'pets'));
console.log(Reflect.getMetadata('error', twin, 'age'));

const heir = Object.create(form);
console.log(Reflect.getMetadata('error', heir, 'age'));
