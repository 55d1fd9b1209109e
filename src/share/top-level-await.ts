import { parser } from '@lezer/javascript';
import { inAsyncFunction, switchOff } from './playground-additions.ts';

const typescript = parser.configure({ dialect: 'ts' });
type Tree = ReturnType<typeof typescript.parse>;

/** The Playground runs code with `eval`, where `await` needs a function and a function cannot export. */
export function wrapTopLevelAwait(text: string): string {
  const tree = typescript.parse(text);
  // A function cannot import either. Such code cannot run there, but its types can be checked.
  if (tree.topNode.getChild('ImportDeclaration')) return text;
  return awaitsAtTopLevel(tree) ? inAsyncFunction(withoutExports(text, tree)) : text;
}

function awaitsAtTopLevel(tree: Tree): boolean {
  let found = false;
  tree.iterate({
    enter({ name, node }) {
      if (name === 'await') found = true;
      // Only an async function can hold an `await` of its own. The parser misses the
      // `async` of a generic arrow.
      return !found && name !== 'ArrowFunction' && !node.getChild('async');
    },
  });
  return found;
}

function withoutExports(text: string, tree: Tree): string {
  let result = '';
  let done = 0;
  for (const statement of tree.topNode.getChildren('ExportDeclaration')) {
    const keyword = statement.getChild('default') ?? statement.firstChild;
    if (!keyword) continue;
    const end = statement.getChild('ExportGroup') ? statement.to : keyword.to;
    const value = keyword.nextSibling;
    const named = value?.getChild('VariableDefinition') ?? value?.getChild('TypeDefinition');
    const unnamed = keyword.name === 'default' && !named;
    result +=
      text.slice(done, statement.from) + switchOff(text.slice(statement.from, end), unnamed);
    done = end;
  }
  return result + text.slice(done);
}
