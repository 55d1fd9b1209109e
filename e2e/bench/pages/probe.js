/* global document, window, MutationObserver, ResizeObserver, DataTransfer, ClipboardEvent */
// The one stopwatch. It runs in each contestant's page, and in a frame that shows output.
// Times are milliseconds since 1970, so that frames and the server can be compared.
(() => {
  const clock = (time = performance.now()) => performance.timeOrigin + time;
  const EDITOR = '.editor textarea:not([readonly]), .native-edit-context';
  const TYPE_ERRORS = '[aria-label="Type errors"], .diagnostic';
  const CHANGES = { subtree: true, childList: true, characterData: true };
  const typable = Promise.withResolvers();

  const probe = (window.probe = {
    keys: [],
    /** Painted frames in which the output changed. */
    paints: [],
    /** Painted frames in which the editor's text changed. */
    keyPaints: [],
    firstOutput: undefined,
    typable: undefined,
    editorReady: undefined,
    typeError: undefined,
    clear() {
      probe.keys = [];
      probe.paints = [];
      probe.keyPaints = [];
    },
    // A page whose editor is in a shadow root sets `shadowEditor`.
    editor: () => window.shadowEditor ?? document.querySelector(EDITOR),
    paste(text) {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      const init = { clipboardData, bubbles: true, cancelable: true, composed: true };
      probe.editor().dispatchEvent(new ClipboardEvent('paste', init));
    },
    /** Puts the caret at the end of the text, as soon as the page takes typing. */
    async focusEnd() {
      await typable.promise;
      const editor = probe.editor();
      editor.focus();
      if (editor.isContentEditable)
        window.getSelection().modify('move', 'forward', 'documentboundary');
      else editor.setSelectionRange(editor.value.length, editor.value.length);
      return true;
    },
    watchKeys() {
      const lines = window.shadowEditor ?? document.querySelector('.view-lines');
      const report = (at, text) => probe.keyPaints.push({ at, typed: typedIn(text) });
      new MutationObserver(oncePerPaint(() => lines.textContent, report)).observe(lines, CHANGES);
    },
    /** Notes when a list of errors, or an underlined piece of code, first holds this word. */
    watchTypeError(word) {
      const root = window.shadowEditor ?? document;
      new MutationObserver(() => {
        const errors = [...root.querySelectorAll(TYPE_ERRORS)];
        if (errors.some(({ textContent }) => textContent.includes(word))) note('typeError');
      }).observe(root, CHANGES);
    },
  });

  const typedIn = (text) => /typed\s<([a-z]*)>/.exec(text)?.[1].length;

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

  function oncePerPaint(look, report) {
    let waiting = false;
    return () => {
      if (waiting) return;
      waiting = true;
      atPaint(() => ((waiting = false), look()), report);
    };
  }

  function record(paint) {
    if (window !== window.top) return window.top.postMessage({ paint }, '*');
    probe.firstOutput ??= paint.at;
    probe.paints.push(paint);
  }

  let log;
  const outputChanged = oncePerPaint(
    () => log.querySelector('[data-level]') && log.textContent,
    (at, text) => text && record({ at, typed: typedIn(text) }),
  );

  const noted = new Set();
  function note(milestone, then) {
    if (noted.has(milestone)) return;
    noted.add(milestone);
    atPaint(
      () => undefined,
      (at) => {
        probe[milestone] = at;
        then?.();
      },
    );
  }

  const output = new MutationObserver(outputChanged);
  const page = new MutationObserver(() => {
    const found = document.querySelector('[role=log][aria-label=Output]');
    if (found && found !== log) {
      output.observe((log = found), CHANGES);
      if (log.querySelector('[data-level]')) outputChanged();
    }
    if (probe.editor()) note('typable', typable.resolve);
    if (!document.querySelector('[data-engine=ready]')) return;
    note('editorReady');
    // From here on only the output is watched, so that the editor's own changes cost nothing.
    if (log || window.shadowEditor) page.disconnect();
  });
  page.observe(document, { ...CHANGES, attributeFilter: ['data-engine', 'readonly'] });

  window.addEventListener('keydown', (event) => probe.keys.push(clock(event.timeStamp)), true);
  window.addEventListener('message', ({ data }) => data?.paint && record(data.paint));
})();
