import { join, sep } from 'node:path';
import { readFile } from 'node:fs/promises';
import { runnerImport, type Plugin, type ViteDevServer } from 'vite';
import { scriptPlugin } from '../../sandbox/node/script-plugin.ts';
import { pathOf } from '../shared/page.ts';
import type { Prerenderer } from '../shared/prerenderer.ts';
import { parseSiteUrl } from './site-url.ts';
import { loadSite, type Site } from './site.ts';

const PRERENDER = '/src/app/prerender.tsx';

const siteUrl = (): string | undefined => parseSiteUrl(process.env.DUNDERLAND_SITE_URL);

/** Prerendering needs no styles, and Vite's CSS plugin does not work in `runnerImport`. */
const ignoreStyles: Plugin = {
  name: 'dunderland:ignore-styles',
  enforce: 'pre',
  resolveId: (id) => (id.endsWith('.css') ? '\0no-styles' : undefined),
  load: (id) => (id === '\0no-styles' ? '' : undefined),
};

/** Turns `index.html` into one real page for each address, in the build and in development. */
export function sitePlugin(): Plugin {
  let root = '';
  return {
    name: 'dunderland:site',
    enforce: 'post',
    configResolved(config) {
      root = config.root;
    },
    configureServer: (server) => serveWhileDeveloping(server, root),
    async generateBundle(_, bundle) {
      const shell = bundle['index.html'];
      if (shell?.type !== 'asset') throw new Error('The build made no index.html to fill.');
      const template = String(shell.source);
      const site = await loadSite(root);
      const { module } = await runnerImport<{ default: Prerenderer }>(PRERENDER, {
        root,
        plugins: [scriptPlugin(), ignoreStyles],
        oxc: { jsx: { development: false } },
      });
      const emit = (fileName: string, source: string): void =>
        void this.emitFile({ type: 'asset', fileName, source });
      for (const page of site.pages) {
        const html = module.default.renderPage(
          template,
          { page, chapters: site.chapters },
          siteUrl(),
        );
        if (page.kind === 'home') shell.source = html;
        else emit(`${pathOf(page)}index.html`, html);
      }
      const stylesheet = bundle[/href="\.\/(assets\/[^"]+\.css)"/.exec(template)?.[1] ?? ''];
      if (stylesheet?.type !== 'asset') throw new Error('The build made no stylesheet.');
      emit('404.html', module.default.renderNotFound(site.chapters, String(stylesheet.source)));
      for (const [path, json] of site.data) emit(path, json);
    },
  };
}

function serveWhileDeveloping(server: ViteDevServer, root: string): void {
  let loading: Promise<Site> | undefined;
  const sources = ['lessons', 'src/app/snippets'].map((folder) => join(root, folder) + sep);
  server.watcher.on('all', (_, file) => {
    if (!sources.some((folder) => file.startsWith(folder))) return;
    loading = undefined;
    server.ws.send({ type: 'full-reload' });
  });

  async function render(path: string): Promise<{ type: string; body: string } | undefined> {
    const site = await (loading ??= loadSite(root));
    const json = site.data.get(path);
    if (json) return { type: 'application/json', body: json };
    const page = site.pages.find((candidate) => pathOf(candidate) === path);
    if (!page) return undefined;
    const shell = await readFile(join(root, 'index.html'), 'utf8');
    const template = await server.transformIndexHtml(`/${path}`, shell);
    const { renderPage }: Prerenderer = (await server.ssrLoadModule(PRERENDER)).default;
    return {
      type: 'text/html',
      body: renderPage(template, { page, chapters: site.chapters }, siteUrl()),
    };
  }

  server.middlewares.use((request, response, next) => {
    const path = (request.url ?? '/').replace(/\?.*/, '');
    if (!/(?:\/|\.json)$/.test(path)) return next();
    render(path.slice(1)).then((file) => {
      if (!file) return next();
      response.setHeader('Content-Type', `${file.type}; charset=utf-8`);
      response.end(file.body);
    }, next);
  });
}
