/** See `build/pyodide-plugin.ts`. */
declare module 'virtual:pyodide-files' {
  export const files: Record<
    import('./supplies.ts').PyodideFile,
    import('./download.ts').RemoteFile
  >;
  export const lockFile: string;
}
