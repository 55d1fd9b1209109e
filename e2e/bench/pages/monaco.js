/* global document, self, Worker */
// The TypeScript Playground's method: the editor's own worker emits, and the page evaluates.
import { editor, typescript, Uri } from 'monaco-editor';
import './console.js';

self.MonacoEnvironment = {
  getWorker(_id, label) {
    const file = label === 'typescript' ? 'ts.worker.js' : 'editor.worker.js';
    return new Worker(new URL(file, import.meta.url), { type: 'module' });
  },
};
typescript.typescriptDefaults.setCompilerOptions({
  target: typescript.ScriptTarget.ESNext,
  strict: true,
});

const host = document.querySelector('#editor');
const model = editor.createModel('', 'typescript', Uri.file('main.ts'));
editor.create(host, { model, minimap: { enabled: false } });
host.dataset.engine = 'ready';

// No timer: one emit is in progress and at most one waits, so fast typing builds no queue.
let busy = false;
model.onDidChangeContent(async () => {
  if (busy) return;
  busy = true;
  try {
    for (let version; version !== model.getVersionId();) {
      version = model.getVersionId();
      const worker = await (await typescript.getTypeScriptWorker())(model.uri);
      const { outputFiles } = await worker.getEmitOutput(model.uri.toString());
      document.querySelector('[role=log]').replaceChildren();
      (0, eval)(outputFiles[0].text);
    }
  } finally {
    busy = false;
  }
});
