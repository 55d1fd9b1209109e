const fromFile = "console.log('I could do anything'), 90 - elevation";
const zenith = new Function('elevation', `return ${fromFile}`);
console.log(zenith(65));
