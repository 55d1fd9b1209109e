import * as estree from 'prettier/plugins/estree';
import * as typescript from 'prettier/plugins/typescript';
import { format } from 'prettier/standalone';

export async function prettify(text: string): Promise<string> {
  try {
    return await format(text, {
      parser: 'typescript',
      // Without a name, Prettier allows for JSX and writes `<T,>`.
      filepath: 'main.ts',
      plugins: [typescript, estree],
      singleQuote: true,
      printWidth: 76,
    });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const [summary = ''] = error.message.split('\n');
    const reason = summary.replace(/\((\d+):(\d+)\)$/, '(line $1, column $2)');
    throw new Error(`Cannot format code that does not parse: ${reason}`, { cause: error });
  }
}
