function attempt(code: string): void {
  const run = new Function('pen', code);
  try {
    run(Object.seal({ colour: 'red' }));
    console.log('silent:', code);
  } catch {
    console.log('throws:', code);
  }
}

attempt("pen.color = 'blue'");
attempt("'use strict'; pen.color = 'blue'");
attempt("Object.assign(pen, { color: 'blue' })");
