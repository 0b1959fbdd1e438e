import type { Command } from './command';
import { UsageError } from '../command-error';
import { quoted, suggestion } from '../wording';

/** Every command, in the order of the help. A run loads only the one that it needs. */
const COMMANDS = new Map<string, () => { command: Command }>([
  ['parse', () => require('../commands/parse')],
  ['validate', () => require('../commands/validate')],
  ['get', () => require('../commands/get')],
  ['set', () => require('../commands/set')],
  ['rename', () => require('../commands/rename')],
  ['delete', () => require('../commands/delete')],
  ['format', () => require('../commands/format')],
  ['lint', () => require('../commands/lint')],
  ['diff', () => require('../commands/diff')],
  ['convert', () => require('../commands/convert')],
  ['new', () => require('../commands/new')],
  ['formats', () => require('../commands/formats')],
  ['explain', () => require('../commands/explain')],
  ['tree', () => require('../commands/tree')],
  ['conform', () => require('../commands/conform')],
  ['adapter', () => require('../commands/adapter')],
  ['lsp', () => require('../commands/lsp')],
  ['info', () => require('../commands/info')],
  ['help', () => require('../commands/help')],
]);

const ALIASES = new Map([['check', 'validate']]);

export const COMMAND_NAMES: readonly string[] = [...COMMANDS.keys()];

export function commandNamed(name: string): Command {
  const load = COMMANDS.get(ALIASES.get(name) ?? name);
  if (load) return load().command;
  const fallback = /\.yini$/i.test(name)
    ? `to read that file, run yini parse ${quoted(name)}`
    : 'yini help lists the commands';
  const advice = suggestion(name, [...COMMAND_NAMES, ...ALIASES.keys()], fallback);
  throw new UsageError(`Unknown command ${quoted(name)}; ${advice}`);
}

export function aliasesOf(name: string): string[] {
  return [...ALIASES.keys()].filter((alias) => ALIASES.get(alias) === name);
}

/** `yini parse <file>` */
export function usageOf(name: string): string {
  return ['yini', name, ...(commandNamed(name).operands ?? [])].join(' ');
}
