/** See `node/types-plugin.ts`. */
declare module 'virtual:package-types' {
  /** The address of each package's declarations, and of the DOM's. */
  export const urls: Record<string, string>;
}
