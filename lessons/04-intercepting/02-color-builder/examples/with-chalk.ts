import chalk from 'chalk';

const loud = chalk.bold;
console.log(loud.yellow('WARNING'), loud.red('ERROR'));
console.log(loud('still only bold'));

console.log(Object.hasOwn(loud, 'green'));
console.log(loud.green('OK'));
console.log(Object.hasOwn(loud, 'green'));
