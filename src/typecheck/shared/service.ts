import ts from 'typescript';
import { adviseOnDiagnostic, followableMessage } from '../../advice/shared/checker-advice.ts';
import type { Position } from '../../snippet/position.ts';
import type { Libs } from './libs.ts';
import { createProject, MAIN, PROBE } from './project.ts';
import { answerQueries } from './queries.ts';
import {
  MAX_LISTED_PROBLEMS,
  type Description,
  type Problem,
  type Span,
  type TypeService,
} from './types.ts';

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

export function createTypeService(libs: Libs): TypeService {
  const open = createProject(libs);
  return {
    async problems(snippet) {
      return problemsIn(open(snippet), MAIN);
    },

    async hover(snippet, offset) {
      const info = open(snippet).getQuickInfoAtPosition(MAIN, offset);
      return info && { ...describe(info.displayParts, info), ...toSpan(info.textSpan) };
    },

    async queries(snippet) {
      const service = open(snippet);
      return answerQueries(snippet.text, (offset) =>
        join(service.getQuickInfoAtPosition(MAIN, offset, LONGEST_QUERIED_TYPE)?.displayParts),
      );
    },

    async completions(snippet, offset) {
      const found = open(snippet).getCompletionsAtPosition(MAIN, offset, PREFERENCES);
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
      const details = open(snippet).getCompletionEntryDetails(
        MAIN,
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
      const help = open(snippet).getSignatureHelpItems(MAIN, offset, undefined);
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
      const service = open(snippet);
      const definitions = (service.getDefinitionAtPosition(MAIN, offset) ?? []).filter(inMain);
      return (service.getReferencesAtPosition(MAIN, offset) ?? []).filter(inMain).map((use) => ({
        ...toSpan(use.textSpan),
        isDefinition: definitions.some(({ textSpan }) => textSpan.start === use.textSpan.start),
      }));
    },

    async renameEdits(snippet, offset, name) {
      const service = open(snippet);
      const preferences = { providePrefixAndSuffixTextForRename: true };
      const info = service.getRenameInfo(MAIN, offset, preferences);
      if (!info.canRename) return { refusal: info.localizedErrorMessage };
      const places = service.findRenameLocations(MAIN, offset, false, false, preferences) ?? [];
      if (!places.every(inMain)) return { refusal: 'Built-in names cannot be renamed.' };
      return {
        edits: places.map(({ textSpan, prefixText = '', suffixText = '' }) => ({
          ...toSpan(textSpan),
          text: prefixText + name + suffixText,
        })),
      };
    },

    async probe(snippet, probe) {
      const service = open(snippet, probe);
      return { problems: problemsIn(service, PROBE), types: exportedAliases(service, PROBE) };
    },
  };
}

const join = ts.displayPartsToString;

function inMain({ fileName }: ts.DocumentSpan): boolean {
  return fileName === MAIN;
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

function problemsIn(service: ts.LanguageService, file: string): Problem[] {
  const checker = service.getProgram()!.getTypeChecker();
  const list = (found: ts.Diagnostic[], kind: Problem['kind'], advised: number): Problem[] =>
    found.map((each, index) => ({
      ...toProblem(each, kind),
      advice: index < advised ? adviseOnDiagnostic(each, kind, checker) : undefined,
    }));
  // After a syntax error the parse is a guess, and advice that rested on it could be wrong.
  const syntax = list(service.getSyntacticDiagnostics(file), 'syntax', 1);
  const advised = syntax.length > 0 ? 0 : MAX_LISTED_PROBLEMS;
  return [...syntax, ...list(service.getSemanticDiagnostics(file), 'type', advised)];
}

function toProblem(diagnostic: ts.Diagnostic, kind: Problem['kind']): Problem {
  const { file, start = 0, length = 0, code } = diagnostic;
  const locate = (offset: number): Position => {
    const { line = 0, character = 0 } = file?.getLineAndCharacterOfPosition(offset) ?? {};
    return { line: line + 1, column: character + 1 };
  };
  return {
    message: followableMessage(diagnostic),
    code,
    kind,
    range: { start: locate(start), end: locate(start + length) },
  };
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
