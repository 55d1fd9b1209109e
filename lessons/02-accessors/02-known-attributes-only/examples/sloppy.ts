const sealed = Object.seal({ attribute_1: 1 });
const typo = 'target.atribute_1 = 10';

Function('target', typo)(sealed);
console.log('sloppy:', sealed);

try {
  Function('target', `'use strict'; ${typo}`)(sealed);
} catch (error) {
  console.log('strict:', (error as Error).name);
}
