import { languages } from 'monaco-editor/editor.js';
import * as python from 'monaco-editor/languages/definitions/python/python.js';
import * as typescript from 'monaco-editor/languages/definitions/typescript/typescript.js';

/** Monaco would fetch these on demand, and draw the code without colour meanwhile. */
export function registerGrammars(): void {
  for (const [id, grammar] of Object.entries({ typescript, python })) {
    languages.register({ id });
    languages.setLanguageConfiguration(id, grammar.conf);
    languages.setMonarchTokensProvider(id, grammar.language);
  }
}
