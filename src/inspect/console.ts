import { format } from 'node-inspect-extracted';
import { CONSOLE_LEVELS, type ConsoleLevel, type ConsoleSink } from './entry.ts';

export type SandboxConsole = Record<ConsoleLevel, (...args: unknown[]) => void>;

export function createConsole(sink: ConsoleSink): SandboxConsole {
  const methods = {} as SandboxConsole;
  for (const level of CONSOLE_LEVELS) {
    methods[level] = (...args): void => void sink.write({ level, text: format(...args), depth: 0 });
  }
  return methods;
}
