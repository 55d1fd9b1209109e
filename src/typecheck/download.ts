import { urls } from 'virtual:package-types';
import { fetchJson } from '../loading/fetch-json.ts';
import type { Declarations } from './shared/declarations.ts';

export function downloadDeclarations(name: string): Promise<Declarations> {
  return fetchJson(urls[name]!);
}
