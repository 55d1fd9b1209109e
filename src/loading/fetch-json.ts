import { BUILD_HEADER } from '../offline/shared/protocol.ts';
import { ownBuild } from '../offline/tab-build.ts';

/** Fetches one of the site's own data files, from this tab's build if that is still kept. */
export async function fetchJson<T>(url: string): Promise<T> {
  const build = ownBuild();
  const response = await fetch(url, { headers: build ? { [BUILD_HEADER]: build } : {} });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return (await response.json()) as T;
}
