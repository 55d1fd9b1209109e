import { relative, sep } from 'node:path';
import { directionProblem, importChain, localModule } from './lint-imports.js';
import { projectRoot } from './processes.js';

/** @typedef {import('eslint').Rule.Node & { importKind?: string, exportKind?: string }} Node */

/**
 * @param {string} file
 * @returns {string}
 */
function projectPath(file) {
  return relative(projectRoot, file).replaceAll(sep, '/');
}

/**
 * @param {(file: string, specifier: string, node: Node) => string | undefined} findProblem
 * @returns {import('eslint').Rule.RuleModule} A rule that checks every form of import.
 */
function importRule(findProblem) {
  return {
    create: (context) => ({
      /** @param {Node} node */
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration'(node) {
        const source = 'source' in node ? node.source : undefined;
        if (source?.type !== 'Literal') return;
        const message = findProblem(context.filename, String(source.value), node);
        if (message) context.report({ node: source, message });
      },
    }),
  };
}

/** @type {Record<string, import('eslint').Rule.RuleModule>} */
export const projectRules = {
  'import-direction': importRule((file, specifier) =>
    directionProblem(projectPath(file), specifier),
  ),

  'no-cycles': importRule((file, specifier, node) => {
    const isTypeOnly = (node.importKind ?? node.exportKind) === 'type';
    if (isTypeOnly || node.type === 'ImportExpression') return undefined;
    const target = localModule(file, specifier);
    const chain = target ? importChain(target, file) : undefined;
    return chain && `Import cycle: ${[file, ...chain].map(projectPath).join(' → ')}`;
  }),

  'disable-needs-reason': {
    create: (context) => ({
      Program() {
        for (const { value, loc } of context.sourceCode.getAllComments()) {
          if (loc && /^\s*eslint-disable/.test(value) && !/\s--+\s+\S/.test(value)) {
            context.report({ loc, message: 'Give the reason after " -- ".' });
          }
        }
      },
    }),
  },
};
