import ts from 'typescript';
import type { Snippet } from '../../snippet/snippet.ts';
import type { FindDeclarations } from './declarations.ts';
import type { Libs } from './libs.ts';
import { fileAt } from './own-files.ts';
import { problemsIn } from './problems.ts';
import { createProject, PROBE, type Project } from './project.ts';
import { answerQueries } from './queries.ts';
import { specifierCompletions } from './specifier-completions.ts';
import type { Description, Span, TypeService } from './types.ts';

const PREFERENCES: ts.UserPreferences = {
  includeCompletionsWithInsertText: true,
  quotePreference: 'single',
};

const WRITTEN_OUT =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.InTypeAlias |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** In characters. A hover stops sooner, but a query is there to show the whole type. */
const LONGEST_QUERIED_TYPE = 4000;

export function createTypeService(libs: Libs, find: FindDeclarations): TypeService {
  const open = createProject(libs, find);
  /** `path` is the file that `offset` is in. */
  const openAt = (snippet: Snippet, offset: number): Project & { path: string } => {
    const project = open(snippet);
    return { ...project, path: fileAt(project.files, offset).path };
  };
  return {
    async problems(snippet) {
      const { service, files } = open(snippet);
      return problemsIn(
        service,
        files.map(({ path }) => path),
      );
    },

    async hover(snippet, offset) {
      const { service, path } = openAt(snippet, offset);
      const info = service.getQuickInfoAtPosition(path, offset);
      return info && { ...describe(info.displayParts, info), ...toSpan(info.textSpan) };
    },

    async queries(snippet) {
      const { service, files } = open(snippet);
      return answerQueries(snippet.text, (offset) => {
        const { path } = fileAt(files, offset);
        return join(
          service.getQuickInfoAtPosition(path, offset, LONGEST_QUERIED_TYPE)?.displayParts,
        );
      });
    },

    async completions(snippet, offset) {
      const { path, ...project } = openAt(snippet, offset);
      const specifiers = specifierCompletions(project, path, offset);
      if (specifiers) return specifiers;
      const found = project.service.getCompletionsAtPosition(path, offset, PREFERENCES);
      // Warnings are mere words from the file, offered where nothing is known.
      const entries = found?.entries.filter(({ kind }) => kind !== ts.ScriptElementKind.warning);
      return (entries ?? []).map(({ name, kind, sortText, insertText, replacementSpan }) => ({
        name,
        kind,
        sortText,
        insertText,
        replaces: replacementSpan && toSpan(replacementSpan),
      }));
    },

    async describeCompletion(snippet, offset, name) {
      const { service, path } = openAt(snippet, offset);
      const details = service.getCompletionEntryDetails(
        path,
        offset,
        name,
        undefined,
        undefined,
        PREFERENCES,
        undefined,
      );
      return details && describe(details.displayParts, details);
    },

    async signatureHelp(snippet, offset) {
      const { service, path } = openAt(snippet, offset);
      const help = service.getSignatureHelpItems(path, offset, undefined);
      if (!help) return undefined;
      const rest = help.items[help.selectedItemIndex];
      const lastParameter = rest?.isVariadic ? rest.parameters.length - 1 : Infinity;
      return {
        signatures: help.items.map((item) => {
          const parameters = item.parameters.map((each) => join(each.displayParts));
          const list = { kind: 'text', text: parameters.join(join(item.separatorDisplayParts)) };
          const parts = [...item.prefixDisplayParts, list, ...item.suffixDisplayParts];
          return { ...describe(parts, item), parameters };
        }),
        activeSignature: help.selectedItemIndex,
        activeParameter: Math.min(help.argumentIndex, lastParameter),
      };
    },

    async references(snippet, offset) {
      const { service, files, path } = openAt(snippet, offset);
      const definitions = (service.getDefinitionAtPosition(path, offset) ?? []).filter(isIn(files));
      const uses = (service.getReferencesAtPosition(path, offset) ?? []).filter(isIn(files));
      return uses.map((use) => ({
        ...toSpan(use.textSpan),
        isDefinition: definitions.some(({ textSpan }) => textSpan.start === use.textSpan.start),
      }));
    },

    async renameEdits(snippet, offset, name) {
      const { service, files, path } = openAt(snippet, offset);
      const preferences = {
        providePrefixAndSuffixTextForRename: true,
        allowRenameOfImportPath: false,
      };
      const info = service.getRenameInfo(path, offset, preferences);
      if (!info.canRename) return { refusal: info.localizedErrorMessage };
      const places = service.findRenameLocations(path, offset, false, false, preferences) ?? [];
      if (!places.every(isIn(files)))
        return { refusal: 'The names of built-ins and packages cannot be renamed.' };
      return {
        edits: places.map(({ textSpan, prefixText = '', suffixText = '' }) => ({
          ...toSpan(textSpan),
          text: prefixText + name + suffixText,
        })),
      };
    },

    async probe(snippet, probe) {
      const { service } = open(snippet, probe);
      return { problems: problemsIn(service, [PROBE]), types: exportedAliases(service, PROBE) };
    },
  };
}

const join = ts.displayPartsToString;

function isIn(files: Project['files']): (span: ts.DocumentSpan) => boolean {
  return ({ fileName }) => files.some(({ path }) => path === fileName);
}

function toSpan({ start, length }: ts.TextSpan): Span {
  return { start, end: start + length };
}

function describe(
  signature: ts.SymbolDisplayPart[] | undefined,
  { documentation, tags = [] }: Pick<ts.QuickInfo, 'documentation' | 'tags'>,
): Description {
  const paragraphs = [
    join(documentation),
    ...tags.map((tag) => `*@${tag.name}* ${join(tag.text)}`),
  ];
  return { signature: join(signature), documentation: paragraphs.filter(Boolean).join('\n\n') };
}

function exportedAliases(service: ts.LanguageService, file: string): Record<string, string> {
  const program = service.getProgram();
  const source = program?.getSourceFile(file);
  if (!program || !source) throw new Error(`TypeScript did not load ${file}.`);
  const checker = program.getTypeChecker();
  return Object.fromEntries(
    source.statements
      .filter(ts.isTypeAliasDeclaration)
      .filter((alias) => ts.getCombinedModifierFlags(alias) & ts.ModifierFlags.Export)
      .map(({ name }) => [
        name.text,
        checker.typeToString(checker.getTypeAtLocation(name), undefined, WRITTEN_OUT),
      ]),
  );
}
