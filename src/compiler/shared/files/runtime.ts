/**
 * The code that runs a text's files, in the order that the language gives modules. It is text, so
 * that the JavaScript view shows it as written. Each file is a generator: up to its `yield` it
 * hands over its exports, which hoists its functions, and the rest is the file's own code.
 */
export const RUNTIME = `(() => {
  const files = new Map();
  const later = setTimeout;
  const custom = Symbol.for("nodejs.util.inspect.custom");
  let turns = 0;
  async function link(file) {
    const { fixed = {}, changing, packages = [] } = (await file.body.next()).value;
    const getters = { __proto__: null, ...fixed, ...changing };
    for (const all of packages)
      for (const key of Object.keys(all)) if (key !== "default") getters[key] ??= () => all[key];
    file.fixed = Object.keys(fixed);
    for (const key of Object.keys(getters).sort()) {
      const configurable = file.fixed.includes(key);
      Object.defineProperty(file.exports, key, { get: getters[key], enumerable: true, configurable });
    }
    Object.preventExtensions(file.exports);
  }
  // Runs a file's imports, then the file. The files of a cycle get one root, and count as one.
  function visit(file, stack) {
    if (file.failure) throw file.failure.error;
    if (file.depth) return;
    file.depth = file.lowest = stack.push(file);
    for (const path of file.imports) {
      let other = files.get(path);
      visit(other, stack);
      if (other.root) other = other.root;
      else if (other.lowest < file.lowest) file.lowest = other.lowest;
      if (other.failure) throw other.failure.error;
      if (other.turn) {
        file.pending++;
        other.waiting.push(file);
      }
    }
    if (file.pending || file.awaits) file.turn = ++turns;
    if (!file.pending) execute(file);
    if (file.lowest === file.depth) for (const each of stack.splice(file.depth - 1)) each.root = file;
  }
  function execute(file) {
    const step = file.body.next();
    if (file.awaits) step.then(() => resume(file), (error) => fail(file, error));
    else finish(file);
  }
  function finish(file) {
    file.turn = 0;
    for (const key of file.fixed) {
      const settled = { __proto__: null, value: file.exports[key], configurable: false };
      Object.defineProperty(file.exports, key, settled);
    }
    file.resolve?.();
  }
  function release(file, ready) {
    for (const each of file.waiting) {
      if (each.failure || each.root.failure || --each.pending) continue;
      ready.push(each);
      if (!each.awaits) release(each, ready);
    }
    return ready;
  }
  function resume(file) {
    if (file.failure) return;
    finish(file);
    for (const each of release(file, []).sort((a, b) => a.turn - b.turn)) {
      try {
        if (!each.failure) execute(each);
      } catch (error) {
        fail(each, error);
      }
    }
  }
  function fail(file, error) {
    if (file.failure) return;
    file.failure = { error };
    file.reject?.(error);
    for (const each of file.waiting) fail(each, error);
  }
  function evaluate(file) {
    const stack = [];
    try {
      visit(file, stack);
    } catch (error) {
      for (const each of stack) each.failure = { error };
      throw error;
    }
    const { root } = file;
    if (root.failure) throw root.failure.error;
    if (root.turn)
      return root.done ??= new Promise((resolve, reject) => Object.assign(root, { resolve, reject }));
  }
  // Prints a file's exports as Node does, with values in place of getters.
  function show(depth, options, inspect) {
    if (depth < 0) return "[Object: null prototype] [Module]";
    const values = { __proto__: null };
    for (const key of Object.keys(this)) {
      try {
        values[key] = this[key];
      } catch {
        values[key] = { [custom]: () => "<uninitialized>" };
      }
    }
    return inspect(values, { ...options, depth }).replace("Object", "Module").replace(/^(.{25}){}$/, "$1{  }");
  }
  return {
    define(path, imports, start) {
      const exports = Object.create(null, {
        [Symbol.toStringTag]: { value: "Module" },
        [custom]: { value: show }
      });
      const body = start();
      const awaits = Symbol.asyncIterator in body;
      files.set(path, { __proto__: null, imports, body, exports, awaits, pending: 0, waiting: [] });
      return exports;
    },
    async run(path) {
      await Promise.all([...files.values()].map(link));
      await evaluate(files.get(path));
    },
    async import(paths, hint, otherwise, specifier) {
      if (!Object.hasOwn(paths, specifier)) {
        if (otherwise && !/^[./]/.test(specifier)) return otherwise(specifier);
        throw new Error(\`Cannot import "\${specifier}": there is no such file. \${hint}\`);
      }
      await new Promise((resolve) => later(resolve));
      const file = files.get(paths[specifier]);
      await evaluate(file);
      return file.exports;
    }
  };
})()`;
