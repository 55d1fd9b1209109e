import type { JobPackages } from '../shared/modules.ts';

/** What the worker lends to the linker, and through it to `node:util`. */
export interface Host {
  /** Gives the address from which a module is imported. Stacks call it `name`. */
  publish(code: string, name: string): string;
  inspect(value: unknown, options?: unknown): string;
  format(args: unknown[], options?: unknown): string;
  isProxy(value: unknown): boolean;
}

/** Gives the snippet's code with its imports pointing to the packages' modules. */
export type Link = (code: string, packages: JobPackages, host: Host) => string;

/** The key of the global object under which the linker leaves the host. */
export const HOST = Symbol.for('dunderland.host');
