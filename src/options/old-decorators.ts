import { parser } from '@lezer/javascript';

const typescript = parser.configure({ dialect: 'ts' });
type SyntaxNode = ReturnType<typeof typescript.parse>['topNode'];

/** The page itself parses, so a longer text is left to the type checker. */
const LONGEST_TEXT = 200_000;

/** An old decorator's second parameter is the member's name. A standard one's is a context. */
const NAME_PARAMETER =
  /^(?:\w+\??\s*:\s*(?:string|symbol|PropertyKey)\b|\w*(?:key|name|prop|property)\b)/i;

/** Whether the text uses a decorator that it defines as `(target, key, descriptor)` or the like. */
export function usesOldDecorator(text: string): boolean {
  if (text.length > LONGEST_TEXT) return false;
  const textOf = ({ from, to }: SyntaxNode): string => text.slice(from, to);
  const used = new Set<string>();
  const oldStyle = new Set(['Reflect.metadata()']);
  typescript.parse(text).iterate({
    enter({ name, node }) {
      if (name === 'Decorator') {
        const [, callee = '', call] = /^@([\w$.]+)(\()?/.exec(textOf(node)) ?? [];
        used.add(call ? `${callee}()` : callee);
      } else if (name === 'ParamList' && takesOldArguments(textOf(node), node)) {
        // The function itself is used as `@name`, and one that returns it as `@name()`.
        const [own, maker] = enclosingFunctions(node).map((each) => nameOf(each, textOf));
        if (own) oldStyle.add(own);
        if (maker && isReturned(node.parent)) oldStyle.add(`${maker}()`);
      }
    },
  });
  return [...used].some((name) => oldStyle.has(name));
}

function takesOldArguments(written: string, list: SyntaxNode): boolean {
  const [first, second] = list.getChildren(',');
  if (!first) return false;
  const after = (comma: SyntaxNode): string => written.slice(comma.to - list.from).trimStart();
  return (second && !after(second).startsWith(')')) || NAME_PARAMETER.test(after(first));
}

function enclosingFunctions(node: SyntaxNode): SyntaxNode[] {
  const found = [];
  for (let at = node.parent; at; at = at.parent) if (at.getChild('ParamList')) found.push(at);
  return found;
}

function nameOf(func: SyntaxNode, textOf: (node: SyntaxNode) => string): string | undefined {
  const holder = func.parent?.name === 'VariableDeclaration' ? func.parent : func;
  const name = holder.getChild('VariableDefinition');
  return name ? textOf(name) : undefined;
}

function isReturned(func: SyntaxNode | null): boolean {
  return /^(ReturnStatement|ArrowFunction)$/.test(func?.parent?.name ?? '');
}
