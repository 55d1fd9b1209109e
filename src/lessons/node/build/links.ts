import { isArticleId, REFERENCE } from '../../shared/article.ts';
import { faultIn, suggest, throwIfAny } from './errors.ts';

export interface LessonLink {
  id: string;
  fragment?: string;
  /** Where the link was written. */
  path: string;
  line?: number;
}

/** Addresses that are left as written: other sites, and this site's other pages. */
const ELSEWHERE = /^(?:https?:\/\/|mailto:|\.\.\/\.\.\/(?:play\/|reference\/)?(?:[#?]|$))/;

/** What an address in the lesson or article `ownId` leads to, or `undefined` if it leads nowhere. */
export function readAddress(
  url: string,
  ownId: string,
): { href: string; target?: Pick<LessonLink, 'id' | 'fragment'> } | undefined {
  if (ELSEWHERE.test(url)) return { href: url };
  if (url.startsWith('#')) return { href: url, target: { id: ownId, fragment: url.slice(1) } };
  const [, kind, name, fragment] = /^(lesson|reference):([^#/]+)(?:#(.+))?$/.exec(url) ?? [];
  if (!name) return undefined;
  const id = kind === 'lesson' ? name : `${REFERENCE}/${name}`;
  const folder = isArticleId(id) ? '../../' : isArticleId(ownId) ? '../../lessons/' : '../';
  return { href: `${folder}${id}/${fragment ? `#${fragment}` : ''}`, target: { id, fragment } };
}

/** `anchors` holds the ids of the headings of each lesson and article, by its id. */
export function checkLinks(links: LessonLink[], anchors: Map<string, string[]>): void {
  throwIfAny(
    links.flatMap(({ id, fragment, path, line }) => {
      const known = anchors.get(id);
      if (!known) {
        const fix = suggest(id, [...anchors.keys()]);
        const kind = isArticleId(id) ? 'page' : 'lesson';
        return [faultIn(path, `Broken link: there is no ${kind} "${id}". ${fix}`, line)];
      }
      if (fragment === undefined || known.includes(fragment)) return [];
      const fix = suggest(fragment, known);
      return [faultIn(path, `Broken link: "${id}" has no heading "${fragment}". ${fix}`, line)];
    }),
  );
}
