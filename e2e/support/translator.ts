/**
 * Does to a page what Chrome's translator does, and keeps doing it: each run of text nodes is
 * merged, detached and replaced by two nested `<font>` elements. A translation is «its source».
 * It runs in the page, so it can use nothing outside itself.
 */
export function translatePage() {
  if (window !== top) return;
  const translate = () => {
    if (!document.body) return;
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      const parent = text.parentElement;
      if (!parent?.translate || parent.closest('font, script, style, noscript')) continue;
      while (text.nextSibling instanceof Text) {
        text.data += text.nextSibling.data;
        text.nextSibling.remove();
      }
      if (!parent.textContent.trim()) continue;
      const [outer, inner] = [0, 1].map(() => document.createElement('font'));
      outer.style.verticalAlign = inner.style.verticalAlign = 'inherit';
      inner.textContent = text.data.replace(/\S(?:.*\S)?/s, '«$&»');
      outer.append(inner);
      text.replaceWith(outer);
    }
    observer.takeRecords();
  };
  const observer = new MutationObserver(translate);
  observer.observe(document, { childList: true, characterData: true, subtree: true });
  translate();
}

/** Also runs in the page. Names code that was translated, and text that React can no longer reach. */
export function translationFaults() {
  const code = `code, pre, samp, kbd, [data-label], .editor-host, .editor-plain, .output-tree,
    [data-level]:not([data-level=system]), .trace-code, .trace-chain`;
  const faults = [...document.querySelectorAll(`:is(${code}) font`)].map(
    ({ textContent }) => `translated: ${textContent}`,
  );
  const root = document.getElementById('app');
  const key = Object.keys(root).find((name) => name.startsWith('__reactContainer'));
  const fibers = [root[key].stateNode.current];
  for (const { stateNode, child, sibling } of fibers) {
    if (stateNode instanceof Text && !stateNode.isConnected) faults.push(`lost: ${stateNode.data}`);
    fibers.push(...[child, sibling].filter(Boolean));
  }
  return faults;
}
