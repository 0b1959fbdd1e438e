// The data that /lite holds in the place of whole files: only what it reads, and ready for use.
import { grammar, meanings } from '../../../generated/yini-default/edition';
import { T } from '../../../generated/yini-default/tables';
import { LIMIT, YINI } from '../../../grammar/codes.json';
import type { CodeEntry } from '../../../src/core/diagnostics/catalogue';
import { editionNamed } from '../../../src/yini/edition';
import { rowsOf } from '../../../src/yini/first-fault/edition-rows';
import type { Row } from '../../../src/yini/first-fault/rows';
import type { DataWriter } from '../literal';

/** The source of each module, by the path of the file that it stands for. */
export function dataModules(write: DataWriter): Record<string, string> {
  const exporting = (values: object): string =>
    Object.entries(values)
      .map(([name, value]) => `export const ${name} = ${write(value)};`)
      .join('\n');
  const types = Object.entries(T).map(([name, type]) => `${name} = ${type}`);
  return {
    'grammar/codes.json': exporting({ YINI: unworded(YINI), LIMIT: unworded(LIMIT) }),
    // esbuild puts the numbers of an enum where its names stand.
    'generated/yini-default/tables.ts': `export enum T { ${types.join(', ')} }`,
    'generated/yini-default/edition.ts': exporting({
      grammar: plainGrammar(),
      meanings: { ...meanings, usage: undefined },
    }),
    'generated/yini/editions.ts': 'export const LOADERS = {};',
    'src/yini/first-fault/edition-rows.ts': `export const rowsOf = () => ${write(firstFault())};`,
  };
}

function unworded(family: Record<string, CodeEntry>): object {
  return Object.fromEntries(
    Object.entries(family).map(([name, { code, severity }]) => [name, { code, severity }]),
  );
}

/** Without the patterns for long runs, which only speed up tokens of thousands of characters. */
function plainGrammar(): object {
  const { tables } = grammar;
  const lexer = { ...tables.lexer, states: undefined, longRuns: [] };
  // Only the tokens that have a meaning are looked up by name.
  const tokens = tables.tokens.map((name) =>
    name in meanings.quoted || name in meanings.words ? name : '',
  );
  return { ...grammar, tables: { ...tables, tokens, lexer } };
}

function firstFault(): object {
  const { rows, ...sets } = rowsOf(editionNamed());
  const unwordedRow = (row: Row): Row => ({ ...row, variant: undefined, details: undefined });
  return { ...sets, rows: rows.filter(canFit).map(unwordedRow) };
}

/** Some rows are about the tokens and rules of other editions. */
function canFit({ in: rule, expects, ahead, anchors }: Row): boolean {
  const steps = ahead.filter(({ kind }) => kind !== '*').map(({ types }) => types);
  const { rules } = grammar.tables.parser;
  return (
    (rule === undefined || rules.some(({ name }) => name === rule)) &&
    [expects, ...Object.values(anchors), ...steps].every((types) => types?.length !== 0)
  );
}
