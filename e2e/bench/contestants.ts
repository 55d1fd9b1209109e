import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../src/tooling/processes.js';
import { firstLesson } from './programs.ts';

export interface Contestant {
  id: 'playground' | 'lesson' | 'elements' | 'monaco';
  name: string;
  peer: boolean;
  /** Whether it fills an offline cache after a first visit. */
  offline?: boolean;
  /** The server that holds it. A browser reaches it only through a `Link`. */
  server: string;
  path: string;
}

export interface Setup {
  executable: string;
  scratch: string;
  quick: boolean;
  contestants: Contestant[];
}

function versionOf(name: string): string {
  const file = join(projectRoot, 'node_modules', name, 'package.json');
  return JSON.parse(readFileSync(file, 'utf8')).version;
}

export function ourContestants(server: string, site: string): Contestant[] {
  const ours = { peer: false, server, offline: existsSync(join(site, 'sw.js')) };
  const lesson = `lessons/${firstLesson.id}/`;
  return [
    { id: 'playground', name: 'Dunderland, playground', ...ours, path: 'play/' },
    { id: 'lesson', name: 'Dunderland, lesson', ...ours, path: lesson },
  ];
}

export function peerContestants(server: string): Contestant[] {
  const elements = `playground-elements ${versionOf('playground-elements')}`;
  const monaco = `Monaco ${versionOf('monaco-editor')}, emit and eval`;
  return [
    { id: 'elements', name: elements, peer: true, server, path: 'elements.html' },
    { id: 'monaco', name: monaco, peer: true, server, path: 'monaco.html' },
  ];
}
