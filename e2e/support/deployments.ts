import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { appendFile, cp, readFile, symlink, writeFile } from 'node:fs/promises';
import { createServer, request as forward } from 'node:http';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { projectRoot } from '../../src/tooling/processes.js';
import { serveSite } from '../../src/server/server.js';

const BASE = '/some/sub-path/';
const SOURCES = ['src', 'lessons', 'index.html', 'vite.config.ts', 'tsconfig.json'];

export const firstBuild = resolve(projectRoot, process.env.DUNDERLAND_DIST ?? 'dist');

/** Builds a copy of the project in which a lesson has a new title and the formatter new code. */
export async function buildRevision(folder: string, lesson: string, title: string) {
  for (const name of [...SOURCES, 'package.json', 'package-lock.json']) {
    await cp(join(projectRoot, name), join(folder, name), { recursive: true });
  }
  await symlink(join(projectRoot, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const file = join(folder, 'lessons', lesson, 'lesson.md');
  await writeFile(file, (await readFile(file, 'utf8')).replace(/^title: .*/m, `title: ${title}`));
  await appendFile(
    join(folder, 'src/editor/worker/format.worker.ts'),
    'console.debug("revised");\n',
  );
  const vite = join(projectRoot, 'node_modules/vite/bin/vite.js');
  const env = { ...process.env, NODE_ENV: 'production' };
  await promisify(execFile)(process.execPath, [vite, 'build'], { cwd: folder, env });
  return join(folder, 'dist');
}

/**
 * A host under a sub-path, where each deployment wholly replaces the last. It forbids HTTP
 * caching, so whatever works without it is the service worker's doing.
 */
export async function startHost(dir: string) {
  let site = await serveSite({ dir, base: BASE });
  const server = createServer(async (request, response) => {
    const path = request.url.slice(BASE.length);
    host.requests.push(path);
    const replacement = await host.intercept(path);
    if (replacement) return void response.end(replacement);
    const options = { method: request.method, path: request.url };
    const upstream = forward(site.url, options, (answer) => {
      response.writeHead(answer.statusCode, { ...answer.headers, 'cache-control': 'no-store' });
      answer.on('error', () => response.destroy()).pipe(response);
    });
    upstream.on('error', () => response.destroy()).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = {
    url: `http://127.0.0.1:${server.address().port}${BASE}`,
    requests: [] as string[],
    /** May hold a request back, or give the text to answer it with. */
    intercept: (_path: string): unknown => undefined,
    async deploy(next: string) {
      const old = site;
      site = await serveSite({ dir: next, base: BASE });
      await old.close();
    },
    async stop() {
      server.close();
      server.closeAllConnections();
      await site.close();
    },
  };
  return host;
}
