/** A module bundled into one classic script, as text. See `node/script-plugin.ts`. */
declare module '*?script' {
  const script: string;
  export default script;
}
