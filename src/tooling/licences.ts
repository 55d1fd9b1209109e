import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

interface Manifest {
  name: string;
  version: string;
  license?: string;
}

const NOTICE_FILE = /^(licen[cs]e|copying|notice|third-?party)/i;

/** What a package carries without saying so in a file of its own. */
const REMARKS: Record<string, string> = {
  'esbuild-wasm': 'Its WebAssembly includes the Go runtime: https://go.dev/LICENSE',
  pyodide: [
    'Served unmodified, under the Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/',
    'Its source is at https://github.com/pyodide/pyodide',
    'It includes CPython and its standard library, Copyright (c) 2001 Python Software Foundation;',
    'All Rights Reserved. Their licences are at https://docs.python.org/3/license.html',
  ].join('\n'),
};

/** The folder of the installed package that a file belongs to, if it belongs to one. */
export function packageFolder(file: string): string | undefined {
  const path = file.replaceAll('\\', '/');
  return /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/.][^/]*(?=\/)/.exec(path)?.[0];
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Manifest;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => read(entry.name));
  const heading = `${name} ${version}${license ? ` (${license})` : ''}`;
  return [heading, REMARKS[name], ...texts].filter(Boolean).join('\n\n');
}

/** The notices of every package that owns one of the files. */
export function licenceNotices(files: Iterable<string>): string {
  const folders = new Set([...files].flatMap((file) => packageFolder(file) ?? []));
  const notices = [...new Set([...folders].map(noticeOf))].sort();
  const opening = 'This site includes the following software, each under its own licence.';
  return `${[opening, ...notices].join(`\n\n${'='.repeat(80)}\n`)}\n`;
}
