import { safeMap } from '../../inspect/shared/primordials.ts';
import type { Site } from '../shared/program.ts';
import { Observation } from './observation.ts';
import { keyText } from './preview.ts';
import { stack } from './stack.ts';

interface Variable {
  id: number;
  closures: number;
}

let nextId = 1;

/** One instance of a scope: one call of a function, or one pass of a loop. */
export class ScopeToken {
  readonly #variables = safeMap<Site, Variable>();
  readonly #instance: number;

  constructor(instance: number) {
    this.#instance = instance;
  }

  capture(declaration: Site): void {
    this.#variable(declaration).closures++;
  }

  read(site: Site, declaration: Site, value: unknown): void {
    const { id, closures } = this.#variable(declaration);
    new Observation(stack.top, {
      operation: 'variable',
      range: site.range!,
      key: keyText(site.key!),
      chain: [],
      binding: {
        id,
        instance: this.#instance,
        keyword: declaration.keyword!,
        declaredAt: declaration.range!,
        // The reader is a closure, even where its making could not be counted.
        closures: closures || 1,
      },
      routine: declaration.constant === true,
    }).finish(value);
  }

  #variable(declaration: Site): Variable {
    if (!this.#variables.has(declaration))
      this.#variables.set(declaration, { id: nextId++, closures: 0 });
    return this.#variables.get(declaration)!;
  }
}
