/** The npm packages that a snippet may import. To add one, install it and name it here. */
export const PACKAGES = [
  '@type-challenges/utils',
  '@vue/reactivity',
  'chalk',
  'immer',
  'lodash-es',
  'mobx',
  'reflect-metadata',
  'type-fest',
  'valtio/vanilla',
  'zod',
];

/** Node's modules that a snippet may import, with or without `node:`. */
export const NODE_MODULES = ['assert', 'events', 'util'];
