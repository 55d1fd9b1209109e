import { parseArgs } from 'node:util';
import { UserError } from './user-error.js';

const defaultPort = 4173;
export const defaultHost = '127.0.0.1';

export const flagHelp = `  --port <number>   Port to listen on; 0 picks a free one (default ${defaultPort})
  --host <address>  Address to listen on (default ${defaultHost}, this computer only)
  --base <path>     Sub-path to serve the site under (default /)
  --version         Show the version
  --help            Show this help`;

export const binUsage = `Usage: dunderland [options]

Serves the Dunderland tutorial and playground.

${flagHelp}`;

/** @typedef {{ port: number, host: string, base: string, help: boolean, version: boolean }} StartOptions */

/**
 * @param {string} problem
 * @param {string} usage
 * @returns {UserError}
 */
function usageError(problem, usage) {
  return new UserError(`${problem}\n\n${usage}`);
}

/**
 * @param {string[]} args
 * @param {string} usage
 * @returns {Omit<StartOptions, 'port'> & { port: string }}
 */
function readFlags(args, usage) {
  try {
    return parseArgs({
      args,
      options: {
        port: { type: 'string', default: String(defaultPort) },
        host: { type: 'string', default: defaultHost },
        base: { type: 'string', default: '/' },
        version: { type: 'boolean', short: 'v', default: false },
        help: { type: 'boolean', short: 'h', default: false },
      },
    }).values;
  } catch (error) {
    throw usageError(error instanceof Error ? error.message : String(error), usage);
  }
}

/**
 * @param {string[]} args
 * @param {string} [usage] Shown after a mistake.
 * @returns {StartOptions}
 */
export function parseStartOptions(args, usage = binUsage) {
  const { port, host, base, help, version } = readFlags(args, usage);
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw usageError(`--port must be a whole number from 0 to 65535, not "${port}".`, usage);
  }
  // Node reads an empty host as every interface.
  if (host.trim() === '') throw usageError('--host must not be empty.', usage);
  if (/[?#%\\]|(^|\/)\./.test(base)) {
    throw usageError(`--base must be a plain path such as /docs/, not "${base}".`, usage);
  }
  return { port: Number(port), host, base, help, version };
}
