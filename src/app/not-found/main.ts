/** Runs on the 404 page: points its links at the site's real root, and suggests one of them. */
import { SEARCH_FILE } from '../../search/shared/document.ts';
import { guessPath } from './guess.ts';

const MAX_DEPTH = 8;

/**
 * The site may be under any sub-path. Its root is the nearest folder that holds the search file:
 * looking upwards asks nothing of whatever else the host serves.
 */
async function findRoot(): Promise<string> {
  const segments = location.pathname.split('/').slice(0, -1).slice(0, MAX_DEPTH);
  for (; segments.length > 1; segments.pop()) {
    const folder = `${segments.join('/')}/`;
    const url = location.origin + folder + SEARCH_FILE;
    const response = await fetch(url, { method: 'HEAD' }).catch(() => undefined);
    if (response?.ok && response.headers.get('Content-Type')?.includes('json')) return folder;
  }
  return '/';
}

void findRoot().then((root) => {
  const links = [...document.querySelectorAll('a')];
  for (const link of links) link.href = location.origin + root + link.pathname.slice(1);
  const guess = guessPath(
    location.pathname,
    links.map((link) => link.pathname),
  );
  const meant = links.find((link) => link.pathname === guess);
  const suggestion = document.getElementById('suggestion');
  const link = suggestion?.querySelector('a');
  if (!meant || !suggestion || !link) return;
  // The fragment may be a snippet, which should survive a slip in the path.
  link.href = meant.href + location.search + location.hash;
  link.textContent = meant.lastChild?.textContent ?? '';
  suggestion.hidden = false;
});
