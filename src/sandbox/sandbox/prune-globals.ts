import { HOST_GLOBALS, LANGUAGE_GLOBALS } from '../shared/globals.ts';

/**
 * Leaves only the globals that the editor declares. The walls are the frame's origin and policy;
 * this is so that a stray `name` or `location` is the ReferenceError that it is in Node.
 */
export function pruneGlobals(): void {
  const kept = new Set<string>([...HOST_GLOBALS, ...LANGUAGE_GLOBALS, 'constructor']);
  let owner: object = globalThis;
  while (owner !== EventTarget.prototype) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (!kept.has(name)) Reflect.deleteProperty(owner, name);
    }
    owner = Object.getPrototypeOf(owner) as object;
  }
}
