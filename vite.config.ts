import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { codeFont } from './src/app/node/code-font.ts';
import { sitePlugin } from './src/app/node/site-plugin.ts';
import { compressPlugin } from './src/tooling/compress.ts';
import { licencePlugin } from './src/tooling/licence-plugin.ts';
import { slimMonaco } from './src/editor/node/slim-monaco.ts';
import { offlinePlugin } from './src/offline/node/offline-plugin.ts';
import { packagesPlugin } from './src/packages/node/packages-plugin.ts';
import { packageTypesPlugin } from './src/packages/node/types-plugin.ts';
import { pyodidePlugin } from './src/python/node/pyodide-plugin.ts';
import { scriptPlugin } from './src/sandbox/node/script-plugin.ts';

export default defineConfig({
  // Every address is relative, so one build works under any sub-path.
  base: './',
  appType: 'custom',
  publicDir: 'src/app/public',
  plugins: [
    scriptPlugin(),
    pyodidePlugin(),
    packagesPlugin(),
    packageTypesPlugin(),
    slimMonaco(),
    react(),
    codeFont(),
    sitePlugin(),
    licencePlugin(),
    offlinePlugin(),
    compressPlugin(),
  ],
  worker: { format: 'es', rolldownOptions: { checks: { pluginTimings: false } } },
  // Vite does not look inside workers, and reloads the page when it meets their packages late.
  optimizeDeps: { entries: ['index.html', 'src/**/*.worker.ts'] },
  build: {
    target: 'es2023',
    // WebKit remembers a preload that failed, even across reloads, and never asks for the file again.
    modulePreload: false,
    reportCompressedSize: false,
    rolldownOptions: { checks: { pluginTimings: false } },
    // Monaco and TypeScript are large, and load after the first output.
    chunkSizeWarningLimit: 5000,
  },
});
