import type { Command } from './command';
import { UsageError } from '../command-error';
import { quoted, suggestion } from '../wording';

type Loaders = Record<string, () => { command: Command }>;

/** Every command, as the help groups and orders them. A run loads only the one that it needs. */
const TABLE: Record<string, Loaders> = {
  'Read and check': {
    parse: () => require('../commands/parse'),
    get: () => require('../commands/get'),
    config: () => require('../commands/config'),
    validate: () => require('../commands/validate'),
    lint: () => require('../commands/lint'),
    diff: () => require('../commands/diff'),
    explain: () => require('../commands/explain'),
  },
  'Change files': {
    set: () => require('../commands/set'),
    rename: () => require('../commands/rename'),
    delete: () => require('../commands/delete'),
    format: () => require('../commands/format'),
    upgrade: () => require('../commands/upgrade'),
  },
  'Create and convert': {
    new: () => require('../commands/new'),
    convert: () => require('../commands/convert'),
    formats: () => require('../commands/formats'),
  },
  'Set up editors and shells': {
    lsp: () => require('../commands/lsp'),
    completion: () => require('../commands/completion'),
  },
  'Test a parser': {
    tree: () => require('../commands/tree'),
    conform: () => require('../commands/conform'),
    adapter: () => require('../commands/adapter'),
  },
  About: {
    info: () => require('../commands/info'),
    help: () => require('../commands/help'),
  },
};

const COMMANDS = new Map(Object.values(TABLE).flatMap((group) => Object.entries(group)));
const ALIASES = new Map([['check', 'validate']]);

export const COMMAND_NAMES: readonly string[] = [...COMMANDS.keys()];

export const GROUPS = Object.entries(TABLE).map(
  ([title, group]) => [title, Object.keys(group)] as const,
);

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

export function usageOf(name: string): string {
  return ['yini', name, ...(commandNamed(name).operands ?? [])].join(' ');
}
