// The public surface, a line for each thing that a program may rely on. `make surface` records it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ALL_CODES } from '../../src/core/diagnostics/all-codes';
import { aliasesOf, COMMAND_NAMES, commandNamed } from '../../src/cli/arguments/command-table';
import { GLOBAL_FLAGS, type Flags } from '../../src/cli/arguments/flags';
import { FORMATS } from '../../src/formats/registry';
import { IMPORTS } from '../build/entry-points';

const ROOT = join(__dirname, '../..');
const SURFACE_FILE = join(ROOT, 'docs/public-surface.txt');

const WHOLE = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;

export function surface(): string[] {
  const commands = COMMAND_NAMES.flatMap((name) => {
    const { operands = [], flags = {} } = commandNamed(name);
    return [
      ...[name, ...aliasesOf(name)].map((word) => ['command', word, ...operands].join(' ')),
      ...flagLines(name, flags),
    ];
  });
  const formats = FORMATS.flatMap(({ name, extensions, load }) =>
    [...extensions, ...Object.keys(load().settings ?? {})].map((part) => `format ${name} ${part}`),
  );
  const codes = ALL_CODES.map(({ code, name }) => `code ${code} ${name}`);
  return [
    ...exportLines(),
    ...commands,
    ...flagLines('(global)', GLOBAL_FLAGS),
    ...formats,
    ...codes,
  ];
}

function flagLines(command: string, flags: Flags): string[] {
  return Object.entries(flags).flatMap(([name, { short, aliases = [], takes }]) => {
    const spellings = [
      ...[name, ...aliases].map((long) => `--${long}`),
      ...(short ? [`-${short}`] : []),
    ];
    // A line for each choice, so that more may be added.
    const values = takes?.name.split('|').map((value) => ` ${value}`) ?? [''];
    return spellings.flatMap((spelling) =>
      values.map((value) => `flag ${command} ${spelling}${value}`),
    );
  });
}

/** Each export with its type. One that has members has a line for each, so that more may be added. */
function exportLines(): string[] {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(
    Object.values(IMPORTS).map((file) => join(ROOT, file)),
    options,
  );
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations = [], name }: ts.Symbol): boolean =>
    !name.startsWith('#') && declarations.some((node) => !node.getSourceFile().isDeclarationFile);

  const describe = (label: string, type: ts.Type): string[] => {
    const members = type.isUnion() ? [] : checker.getPropertiesOfType(type).filter(isOurs);
    if (members.length === 0) return [`${label}: ${checker.typeToString(type, undefined, WHOLE)}`];
    return members.map((member) => {
      const mark = member.flags & ts.SymbolFlags.Optional ? '?' : '';
      return `${label}.${member.name}${mark}: ${checker.typeToString(checker.getTypeOfSymbol(member), undefined, ts.TypeFormatFlags.NoTruncation)}`;
    });
  };

  return Object.entries(IMPORTS).flatMap(([entry, file]) => {
    const module = checker.getSymbolAtLocation(
      program.getSourceFile(join(ROOT, file)) as ts.Node,
    ) as ts.Symbol;
    return checker.getExportsOfModule(module).flatMap((exported) => {
      const symbol =
        exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const name = `${entry} ${exported.name}`;
      return [
        ...(symbol.flags & ts.SymbolFlags.Value &&
        !exported.declarations?.some(ts.isTypeOnlyExportDeclaration)
          ? describe(`export ${name}`, checker.getTypeOfSymbol(symbol))
          : []),
        ...(symbol.flags & ts.SymbolFlags.Type
          ? describe(`type ${name}`, checker.getDeclaredTypeOfSymbol(symbol))
          : []),
      ];
    });
  });
}

export function recordedSurface(): string[] {
  return readFileSync(SURFACE_FILE, 'utf8').trimEnd().split('\n');
}

/** Whether a recorded line still holds: it is there, or it is an option that now takes more choices. */
export function isKept(recorded: string, current: readonly string[]): boolean {
  if (current.includes(recorded)) return true;
  const [, option, choices] = /^(type \w+ \w+Options\.\w+\?: )(.*)$/.exec(recorded) ?? [];
  const widened = option && current.find((line) => line.startsWith(option));
  if (!widened) return false;
  const taken = widened.slice(option.length).split(' | ');
  return choices.split(' | ').every((choice) => taken.includes(choice));
}

/** Only adds, so that recording cannot hide a loss. A line that is no longer current stays in its place. */
function record(): void {
  const lines = surface();
  recordedSurface().forEach((line, index, recorded) => {
    if (!lines.includes(line)) lines.splice(lines.indexOf(recorded[index - 1]) + 1, 0, line);
  });
  writeFileSync(SURFACE_FILE, `${lines.join('\n')}\n`);
}

if (require.main === module) record();
