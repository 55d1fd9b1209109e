/* global document, window, MutationObserver, ResizeObserver, DataTransfer, ClipboardEvent */
// The one stopwatch. It runs in each contestant's page, and in a frame that shows output.
// Times are milliseconds since 1970, so that frames and the server can be compared.
(() => {
  const clock = (time = performance.now()) => performance.timeOrigin + time;
  const EDITOR = '.editor textarea:not([readonly]), .native-edit-context';

  const probe = (window.probe = {
    keys: [],
    paints: [],
    firstOutput: undefined,
    typable: undefined,
    editorReady: undefined,
    clear() {
      probe.keys = [];
      probe.paints = [];
    },
    // A page whose editor is in a shadow root sets `shadowEditor`.
    editor: () => window.shadowEditor ?? document.querySelector(EDITOR),
    paste(text) {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      const init = { clipboardData, bubbles: true, cancelable: true, composed: true };
      probe.editor().dispatchEvent(new ClipboardEvent('paste', init));
    },
  });

  // A new ResizeObserver reports just before the next paint, even if made inside an animation
  // frame, where requestAnimationFrame would be a frame late. A task posted then runs after it.
  function atPaint(look, report) {
    const observer = new ResizeObserver(() => {
      if (window.innerWidth === 0) return;
      observer.disconnect();
      const seen = look();
      window.scheduler.postTask(() => report(clock(), seen), { priority: 'user-blocking' });
    });
    observer.observe(document.documentElement);
  }

  function record(paint) {
    if (window !== window.top) return window.top.postMessage({ paint }, '*');
    probe.firstOutput ??= paint.at;
    probe.paints.push(paint);
  }

  let log;
  let awaitingPaint = false;
  function outputChanged() {
    if (awaitingPaint) return;
    awaitingPaint = true;
    const look = () => {
      awaitingPaint = false;
      return log.querySelector('[data-level]') && log.textContent;
    };
    atPaint(look, (at, text) => {
      if (text) record({ at, typed: /typed <([a-z]*)>/.exec(text)?.[1].length });
    });
  }

  const noted = new Set();
  function note(milestone) {
    if (noted.has(milestone)) return;
    noted.add(milestone);
    atPaint(
      () => undefined,
      (at) => (probe[milestone] = at),
    );
  }

  const changes = { subtree: true, childList: true, characterData: true };
  const output = new MutationObserver(outputChanged);
  const page = new MutationObserver(() => {
    const found = document.querySelector('[role=log][aria-label=Output]');
    if (found && found !== log) {
      output.observe((log = found), changes);
      if (log.querySelector('[data-level]')) outputChanged();
    }
    if (probe.editor()) note('typable');
    if (!document.querySelector('[data-engine=ready]')) return;
    note('editorReady');
    // From here on only the output is watched, so that the editor's own changes cost nothing.
    if (log || window.shadowEditor) page.disconnect();
  });
  page.observe(document, { ...changes, attributeFilter: ['data-engine', 'readonly'] });

  window.addEventListener('keydown', (event) => probe.keys.push(clock(event.timeStamp)), true);
  window.addEventListener('message', ({ data }) => data?.paint && record(data.paint));
})();
