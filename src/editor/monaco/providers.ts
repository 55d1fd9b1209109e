import {
  languages,
  Range,
  type editor,
  type IMarkdownString,
  type IPosition,
} from 'monaco-editor/editor.js';
import { DEFAULT_OPTIONS, type SnippetOptions, type Snippet } from '../../snippet/snippet.ts';
import type { Span, TypeService } from '../../typecheck/shared/types.ts';
import { importPathBefore } from '../import-path.ts';

type Model = editor.ITextModel;

export const snippetOptions = new WeakMap<Model, SnippetOptions>();

const LANGUAGE = 'typescript';
const Kind = languages.CompletionItemKind;
const KINDS: Record<string, languages.CompletionItemKind> = {
  class: Kind.Class,
  'local class': Kind.Class,
  enum: Kind.Enum,
  'enum member': Kind.EnumMember,
  function: Kind.Function,
  'local function': Kind.Function,
  method: Kind.Method,
  property: Kind.Field,
  getter: Kind.Field,
  setter: Kind.Field,
  interface: Kind.Interface,
  type: Kind.Interface,
  'type parameter': Kind.TypeParameter,
  keyword: Kind.Keyword,
  module: Kind.Module,
  string: Kind.Constant,
};

function at(model: Model, position: IPosition): [Snippet, number] {
  const options = snippetOptions.get(model) ?? DEFAULT_OPTIONS;
  return [{ text: model.getValue(), options }, model.getOffsetAt(position)];
}

function toRange(model: Model, { start, end }: Span): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

function toTextEdit(
  model: Model,
  versionId: number,
  edit: Span & { text: string },
): languages.IWorkspaceTextEdit {
  return {
    resource: model.uri,
    versionId,
    textEdit: { range: toRange(model, edit), text: edit.text },
  };
}

/** Images are broken up: a comment in shared code must not make the page fetch an address. */
function markdown(text: string): IMarkdownString {
  return { value: text.replaceAll('![', '!\u200b[') };
}

/** Help is optional. Whoever asks for the problems reports a checker that has failed. */
async function quietly<T>(model: Model, answer: Promise<T>): Promise<T | undefined> {
  const value = await answer.catch(() => undefined);
  return model.isDisposed() ? undefined : value;
}

export function registerProviders(service: TypeService): void {
  registerDescriptions(service);
  registerCompletions(service);
  registerNavigation(service);
  registerMends(service);
}

function registerMends(service: TypeService): void {
  languages.registerCodeActionProvider(
    LANGUAGE,
    {
      async provideCodeActions(model, selection, { markers }) {
        if (markers.length === 0) return undefined;
        // A marker outlives the text that it was made for, so the mends are worked out afresh.
        const versionId = model.getVersionId();
        const [snippet] = at(model, selection.getStartPosition());
        const problems = (await quietly(model, service.problems(snippet))) ?? [];
        const actions = problems.flatMap(({ advice, range: { start, end } }) => {
          const place = new Range(start.line, start.column, end.line, end.column);
          if (!advice?.mend || !Range.areIntersectingOrTouching(place, selection)) return [];
          const edits = advice.mend.edits.map((edit) => toTextEdit(model, versionId, edit));
          return { title: advice.mend.label, kind: 'quickfix', isPreferred: true, edit: { edits } };
        });
        return { actions, dispose: () => undefined };
      },
    },
    { providedCodeActionKinds: ['quickfix'] },
  );
}

function registerDescriptions(service: TypeService): void {
  languages.registerHoverProvider(LANGUAGE, {
    async provideHover(model, position) {
      const hover = await quietly(model, service.hover(...at(model, position)));
      if (!hover) return undefined;
      const signature = ['```typescript', hover.signature, '```'].join('\n');
      return {
        range: toRange(model, hover),
        contents: [signature, hover.documentation].map(markdown),
      };
    },
  });

  languages.registerSignatureHelpProvider(LANGUAGE, {
    signatureHelpTriggerCharacters: ['(', ','],
    signatureHelpRetriggerCharacters: [')'],
    async provideSignatureHelp(model, position) {
      const help = await quietly(model, service.signatureHelp(...at(model, position)));
      if (!help) return undefined;
      const signatures = help.signatures.map(({ signature, documentation, parameters }) => ({
        label: signature,
        documentation: documentation ? markdown(documentation) : undefined,
        parameters: parameters.map((label) => ({ label })),
      }));
      return { value: { ...help, signatures }, dispose: () => undefined };
    },
  });
}

function inImportPath(model: Model, { lineNumber, column }: IPosition): boolean {
  return importPathBefore(model.getLineContent(lineNumber).slice(0, column - 1)) !== undefined;
}

/** Typing a letter opens the list in an import's quotes, and in no other string. */
export function suggestInImportPaths(view: editor.ICodeEditor): void {
  let inside = false;
  view.onDidChangeCursorPosition(({ position }) => {
    const model = view.getModel();
    if (!model || inImportPath(model, position) === inside) return;
    inside = !inside;
    view.updateOptions({ quickSuggestions: { strings: inside } });
  });
}

function registerCompletions(service: TypeService): void {
  const describers = new WeakMap<object, () => ReturnType<TypeService['describeCompletion']>>();
  languages.registerCompletionItemProvider(LANGUAGE, {
    triggerCharacters: ['.', "'", '"', '/', '@'],
    async provideCompletionItems(model, position, { triggerCharacter = '.' }) {
      if (triggerCharacter !== '.' && !inImportPath(model, position)) return undefined;
      const place = at(model, position);
      const { startColumn } = model.getWordUntilPosition(position);
      const word = Range.fromPositions(position.with(undefined, startColumn), position);
      const found = (await quietly(model, service.completions(...place))) ?? [];
      const suggestions = found.map(({ name, kind, sortText, insertText = name, replaces }) => {
        const range = replaces ? toRange(model, replaces).plusRange(word) : word;
        // Monaco filters by the replaced text, which for `a['b c']` starts at the dot.
        const fromDot = replaces && place[0].text[replaces.start] === '.' && name[0] !== '.';
        const filterText = fromDot ? `.${name}` : name;
        const item = {
          label: name,
          kind: KINDS[kind] ?? Kind.Variable,
          sortText,
          insertText,
          filterText,
          range,
        };
        describers.set(item, () => quietly(model, service.describeCompletion(...place, name)));
        return item;
      });
      return { suggestions };
    },
    async resolveCompletionItem(item) {
      const found = await describers.get(item)?.();
      if (!found) return item;
      return { ...item, detail: found.signature, documentation: markdown(found.documentation) };
    },
  });
}

function registerNavigation(service: TypeService): void {
  const references = async (
    model: Model,
    position: IPosition,
  ): Promise<(languages.Location & { isDefinition: boolean })[]> => {
    const found = (await quietly(model, service.references(...at(model, position)))) ?? [];
    return found.map((use) => ({ ...use, uri: model.uri, range: toRange(model, use) }));
  };
  languages.registerReferenceProvider(LANGUAGE, { provideReferences: references });
  languages.registerDefinitionProvider(LANGUAGE, {
    provideDefinition: async (model, position) =>
      (await references(model, position)).find(({ isDefinition }) => isDefinition),
  });

  languages.registerRenameProvider(LANGUAGE, {
    async provideRenameEdits(model, position, name) {
      const versionId = model.getVersionId();
      const result = await service
        .renameEdits(...at(model, position), name)
        .catch((error: Error) => ({ refusal: error.message }));
      if ('refusal' in result) return { edits: [], rejectReason: result.refusal };
      return {
        edits: result.edits.map((edit) => toTextEdit(model, versionId, edit)),
      };
    },
    // Monaco shows a refusal only at this stage, before it asks for the new name.
    async resolveRenameLocation(model, position) {
      const { word = '', startColumn = 1, endColumn = 1 } = model.getWordAtPosition(position) ?? {};
      const range = new Range(position.lineNumber, startColumn, position.lineNumber, endColumn);
      const trial = await service
        .renameEdits(...at(model, position), word)
        .catch((error: Error) => ({ refusal: error.message }));
      return { range, text: word, rejectReason: 'refusal' in trial ? trial.refusal : undefined };
    },
  });
}
