/* global document, window, location, requestAnimationFrame */
import 'playground-elements/playground-ide.js';

const ide = document.createElement('playground-ide');
// By default both are unpkg. `localhost` keeps the sandbox on another site, as unpkg is.
const here = new URL('.', import.meta.url);
ide.sandboxBaseUrl = `http://localhost:${location.port}${here.pathname}`;
ide.cdnBaseUrl = `${here.href}cdn`;
ide.config = JSON.parse(document.querySelector('#project').textContent);
ide.style.height = '100vh';
document.body.append(ide);

// The probe cannot see into shadow roots, so it is told when the editor shows the code.
(function findEditor() {
  const editor = ['playground-file-editor', 'playground-code-editor', '.cm-content'].reduce(
    (host, selector) => host?.shadowRoot?.querySelector(selector),
    ide,
  );
  if (!editor?.textContent) return requestAnimationFrame(findEditor);
  window.shadowEditor = editor;
  ide.dataset.engine = 'ready';
})();
