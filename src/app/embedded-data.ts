/**
 * A page's data travels in its HTML. Prose that the page already shows is not sent a second time:
 * the data points at the `BuiltHtml` element that holds it.
 */
import type { PageData } from './shared/page.ts';

const DATA_ID = 'page-data';
const MARK = 'data-prose';

/** The app's markup with those elements marked, and the `<script>` that holds the data. */
export function embedData(data: PageData, appHtml: string): { app: string; script: string } {
  let app = appHtml;
  let count = 0;
  const json = JSON.stringify(data, (_, value: unknown) => {
    if (typeof value !== 'string' || !value.includes('<')) return value;
    const at = app.indexOf(`<div>${value}</div>`);
    if (at < 0) return value;
    app = `${app.slice(0, at)}<div ${MARK}="${++count}"${app.slice(at + '<div'.length)}`;
    return { [MARK]: count };
  }).replace(/<(?=\/?script|!--)/gi, '\\u003c');
  return { app, script: `<script type="application/json" id="${DATA_ID}">${json}</script>` };
}

/** Call it once, before hydration. The prose is as it now stands, so it may be translated. */
export function readEmbeddedData(): PageData {
  const json = document.getElementById(DATA_ID)?.textContent ?? '';
  return JSON.parse(json, (_, value: { [MARK]?: number } | null) => {
    if (!value?.[MARK]) return value;
    const element = document.querySelector(`[${MARK}="${value[MARK]}"]`);
    // React does not expect it.
    element?.removeAttribute(MARK);
    return element?.innerHTML ?? '';
  }) as PageData;
}
