/** See `node/packages-plugin.ts`. */
declare module 'virtual:package-files' {
  export const files: Record<string, { url: string; size: number }>;
}
