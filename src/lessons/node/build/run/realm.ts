import { createConsole } from '../../../../inspect/console.ts';
import { installProxyRegistry } from '../../../../inspect/proxies.ts';
import { defineMissingSymbols } from '../../../../sandbox/sandbox/symbols.ts';
import { giveUp, OUTPUT_LIMIT, TOO_MUCH_OUTPUT } from './give-up.ts';

/** Makes this thread like the sandbox. The result fills with entries; cleared ones leave gaps. */
export function imitateSandbox(): string[] {
  const lines: string[] = [];
  let printed = 0;
  defineMissingSymbols();
  installProxyRegistry();
  globalThis.console = createConsole({
    write({ text }) {
      printed += text.length + 1;
      if (printed > OUTPUT_LIMIT) giveUp(TOO_MUCH_OUTPUT);
      return lines.push(text) - 1;
    },
    amend(index, { text }) {
      if (index in lines) lines[index] = text;
    },
    clear: () => lines.forEach((_line, index) => Reflect.deleteProperty(lines, index)),
  }) as Console;
  return lines;
}
