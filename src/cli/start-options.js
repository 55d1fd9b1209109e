import { parseArgs } from 'node:util';
import { UserError } from './user-error.js';

export const defaultPort = 4173;
export const defaultHost = '127.0.0.1';

export const startUsage = `Usage: npm start -- [options]

Installs and builds what is lacking, then serves the site.

  --port <number>   Port to listen on; 0 picks a free one (default ${defaultPort})
  --host <address>  Address to listen on (default ${defaultHost}, this computer only)
  --base <path>     Sub-path to serve the site under (default /)
  --help            Show this help`;

/** @typedef {{ port: number, host: string, base: string, help: boolean }} StartOptions */

/**
 * @param {string} problem
 * @returns {UserError}
 */
function usageError(problem) {
  return new UserError(`${problem}\n\n${startUsage}`);
}

/**
 * @param {string[]} args
 * @returns {Omit<StartOptions, 'port'> & { port: string }}
 */
function readFlags(args) {
  try {
    return parseArgs({
      args,
      options: {
        port: { type: 'string', default: String(defaultPort) },
        host: { type: 'string', default: defaultHost },
        base: { type: 'string', default: '/' },
        help: { type: 'boolean', short: 'h', default: false },
      },
    }).values;
  } catch (error) {
    throw usageError(error instanceof Error ? error.message : String(error));
  }
}

/**
 * @param {string[]} args
 * @returns {StartOptions}
 */
export function parseStartOptions(args) {
  const { port, host, base, help } = readFlags(args);
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw usageError(`--port must be a whole number from 0 to 65535, not "${port}".`);
  }
  // Node reads an empty host as every interface.
  if (host.trim() === '') throw usageError('--host must not be empty.');
  if (/[?#%\\]|(^|\/)\./.test(base)) {
    throw usageError(`--base must be a plain path such as /docs/, not "${base}".`);
  }
  return { port: Number(port), host, base, help };
}
