/** Code that fails, and what it prints. The engines differ in words, columns and built-in frames. */
export const ERROR_CASES = [
  {
    name: 'a subclass',
    code: 'interface A {}\nclass KeyError extends Error {}\nfunction find() {\n  throw new KeyError("k");\n}\nsetTimeout(() => { find(); });',
    printed: /^Uncaught KeyError: k\n {4}at find \(main\.ts:4:\d+\)\n {4}at main\.ts:6:\d+$/,
  },
  {
    name: 'a rejection',
    code: 'type T = 1;\nasync function load() { throw new Error("late"); }\nload();',
    printed:
      /^Uncaught \(in promise\) Error: late(\n {4}at load \(main\.ts:2:\d+\)){1,2}\n {4}at main\.ts:3:\d$/,
  },
  {
    name: 'JSON.parse',
    code: 'type T = 1;\nJSON.parse("{");',
    printed:
      /^Uncaught SyntaxError: JSON.*(\n {4}at parse \(<anonymous>\))?\n {4}at main\.ts:2:\d+$/,
  },
  {
    name: 'a logged built-in error',
    code: 'type T = 1;\ntry { Object.defineProperty(Object.freeze({}), "a", {}); } catch (e) { console.log(e); }',
    printed:
      /^TypeError: .*extensible.*(\n {4}at defineProperty \(<anonymous>\))?\n {4}at main\.ts:2:\d+$/,
  },
  {
    name: 'a cause and a field',
    code: 'class Bad extends Error { line = 7; }\nconst cause = new RangeError("inner");\nconsole.log(new Bad("outer", { cause }));',
    printed:
      /^Bad.*: outer\n {4}at main\.ts:3:\d+ \{\n {2}line: 7,\n {2}\[cause\]: RangeError: inner\n {6}at main\.ts:2:\d+\n\}$/,
  },
  {
    name: 'a DOMException',
    code: 'type T = 1;\natob("*");',
    printed:
      /^Uncaught .*InvalidCharacterError.*(\n {4}at atob \(<anonymous>\))?\n {4}at main\.ts:2:\d+$/,
  },
  {
    name: 'a missing member',
    code: 'type T = 1;\nconst user: any = {};\nuser.address.city;',
    printed:
      /^Uncaught TypeError: .*('user\.address\.city'\)|user\.address is undefined)\n {4}at main\.ts:3:\d+$/,
  },
  {
    name: 'a missing method',
    code: 'type T = 1;\nconst user: any = {};\nuser.greet(1);',
    printed:
      /^Uncaught TypeError: user\.greet is not a function(\. \(In 'user\.greet\(1\)', 'user\.greet' is undefined\))?\n {4}at main\.ts:3:\d+$/,
  },
  {
    name: 'a bad regular expression',
    code: 'type T = 1;\nif (Date) {\n  console.log(/(/);\n}',
    printed: /^Uncaught SyntaxError: .*\n {4}at main\.ts:3(:\d+)?$/,
    // The tracer cannot parse it either.
    traceable: false,
  },
  {
    name: 'an import',
    code: 'const name = "lodash";\nawait import(name);',
    printed: /^Uncaught .*lodash.*\n {4}at main\.ts:\d:\d+$/,
  },
  {
    name: 'endless recursion',
    code: 'function r() { r(); }\nr();',
    printed: /^Uncaught .*(recursion|call stack).*(\n {4}at r \(main\.ts:1:\d+\)){10}$/,
    // Traced, WebKit can reach the blocking limit first.
    traceable: false,
  },
  {
    name: 'console.trace',
    code: 'type T = 1;\nconsole.trace("here");',
    printed: /^Trace: here\n {4}at main\.ts:2:\d+$/,
  },
  {
    name: 'the stack as a string',
    code: 'type T = 1;\nfunction f() { console.log(new Error().stack); }\nf();',
    printed: /^f@main\.ts:2:\d+\n(module code)?@main\.ts:3:\d+\n?$/,
  },
  {
    name: 'fetch',
    code: 'fetch("/");',
    printed: /^Uncaught ReferenceError: .*fetch.*\n {4}at main\.ts:1:\d+\n.*sandbox/,
  },
];
