import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser, type Options } from 'acorn';
import { NeedsEsbuild, type Syntax } from './syntax.ts';

/** esbuild's target. Newer syntax, such as `using`, does not parse, and so is left to esbuild. */
const OPTIONS: Options = { ecmaVersion: 2022, sourceType: 'module' };

/** The parser guesses at every `<`. Wording each wrong guess would scan the text for its line. */
const UNPARSED = new SyntaxError();

/** Ordinary code takes under one for each character. Nested guesses double the count at each level. */
const TOKENS_PER_CHARACTER = 3;

/** acorn's types leave out the methods that its plugins override. */
type Extensible = new (...args: unknown[]) => { input: string; nextToken(): void };

/** Gives up early, so that no text can hold the page's thread for long. */
function impatient(Base: typeof Parser): typeof Parser {
  return class extends (Base as unknown as Extensible) {
    tokensLeft = (this.input.length + 100) * TOKENS_PER_CHARACTER;

    override nextToken(): void {
      if (--this.tokensLeft < 0) throw new NeedsEsbuild();
      super.nextToken();
    }

    raise(): never {
      throw UNPARSED;
    }

    raiseRecoverable(): never {
      throw UNPARSED;
    }
  } as unknown as typeof Parser;
}

const TypeScriptParser = Parser.extend(impatient, tsPlugin());

export function parseTypeScript(text: string): Syntax {
  return TypeScriptParser.parse(text, { ...OPTIONS, preserveParens: true }) as Syntax;
}

export function parseJavaScript(code: string): Syntax {
  return Parser.parse(code, OPTIONS) as Syntax;
}
