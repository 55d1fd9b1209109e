import { join } from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'vite';
import { WORKER_FILE } from '../shared/protocol.ts';
import { stampSite } from './stamp.ts';

/** Replaces a worker that a build left at the same address, which would hide every edit. */
const RETIRING_WORKER = `addEventListener('install', () => skipWaiting());
addEventListener('activate', (event) => event.waitUntil(registration.unregister()));`;

async function bundleWorker(root: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(root, 'src/offline/service-worker/main.ts')],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** Stamps the finished site with its build, and writes the service worker that keeps it. */
export function offlinePlugin(): Plugin {
  let root = '';
  return {
    name: 'dunderland:offline',
    enforce: 'post',
    configResolved(config) {
      root = config.root;
    },
    configureServer(server) {
      server.middlewares.use(`/${WORKER_FILE}`, (_, response) => {
        response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(RETIRING_WORKER);
      });
    },
    generateBundle: {
      // Digests must be of the final bytes.
      order: 'post',
      async handler(_, bundle) {
        const code = await bundleWorker(root);
        const site = new Map(
          Object.entries(bundle).map(([path, file]) => [
            path,
            file.type === 'asset' ? file.source : file.code,
          ]),
        );
        const { manifest, stamped } = stampSite(site, code);
        for (const [path, text] of stamped) {
          const file = bundle[path];
          if (file?.type === 'asset') file.source = text;
        }
        const source = `"use strict";const MANIFEST=${JSON.stringify(manifest)};\n${code}`;
        this.emitFile({ type: 'asset', fileName: WORKER_FILE, source });
      },
    },
  };
}
