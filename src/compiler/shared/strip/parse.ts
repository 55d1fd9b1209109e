import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser, type Options } from 'acorn';
import { NeedsEsbuild, type Syntax } from './syntax.ts';

/** esbuild's target. Newer syntax, such as `using`, does not parse, and so is left to esbuild. */
const OPTIONS: Options = { ecmaVersion: 2022, sourceType: 'module' };

/** The parser guesses at every `<`. Wording each wrong guess would scan the text for its line. */
const UNPARSED = new SyntaxError();

/** Work is counted in characters read. A wrong guess reads some again, and nested ones multiply. */
const WORK_PER_CHARACTER = 15;
const WORK_PER_TOKEN = 4;

/** acorn's types leave out the methods that its plugins override. */
type Extensible = new (...args: unknown[]) => { input: string; pos: number; nextToken(): void };

/** Gives up early, so that no text can hold the page's thread for long. */
function impatient(Base: typeof Parser): typeof Parser {
  return class extends (Base as unknown as Extensible) {
    workLeft = (this.input.length + 100) * WORK_PER_CHARACTER;

    override nextToken(): void {
      if (this.workLeft < 0) throw new NeedsEsbuild();
      const from = this.pos;
      super.nextToken();
      this.workLeft -= WORK_PER_TOKEN + this.pos - from;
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
