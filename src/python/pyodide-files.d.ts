/** See `node/pyodide-plugin.ts`. */
declare module 'virtual:pyodide-files' {
  export const files: Record<
    import('./shared/startup-data.ts').PyodideFile,
    import('../loading/download.ts').RemoteFile
  >;
  export const lockFile: string;
}
