// Each edition as one JSON file, from which a reader in any language can work. docs/porting.md
// describes the form.
import written from '../../grammar/first-fault.json';
import { verdictOf, type Code } from '../../src/core/diagnostics/catalogue';
import { LIMIT_CODES } from '../../src/core/diagnostics/fault';
import { DEEPEST_LEVEL, DEFAULT_LIMITS, MOST_MARKERS } from '../../src/core/limits';
import { CODES } from '../../src/yini/codes';
import { compileRows, type WrittenRows } from '../../src/yini/first-fault/rows';
import type { File } from '../generate/modules';
import { GrammarError } from '../tables/recognizer';
import { checkRows, type CompiledEdition } from './check-rows';
import { tokenPatterns } from './token-patterns';

/** Goes up when a field is removed or changes its meaning, and not when one is added. */
const FORMAT = 1;

/** A port installs alone, so it has a copy of its own, with whatever more it needs. */
const ADDITIONS: Readonly<Record<string, (edition: CompiledEdition) => object>> = {
  'generated/tables': () => ({}),
  'ports/go/tables': () => ({}),
  'ports/python/src/yini_toolkit/tables': ({ tables }) => ({ patterns: tokenPatterns(tables) }),
};

export const TABLE_FOLDERS = Object.keys(ADDITIONS);

const LIMITS = ['input-size', 'nesting-depth', 'number-length', 'too-many-diagnostics'] as const;

/** A port gives no notices, and so does not look for these. */
const ONLY_NOTICES = ['line-break-in-comment', 'digit-after-nul', 'respelt-number'];

export function portFiles(editions: readonly CompiledEdition[]): File[] {
  checkRows(written as WrittenRows, editions);
  return editions.flatMap((edition) =>
    Object.entries(ADDITIONS).map(([folder, additions]): File => [
      `${folder}/${edition.meanings.name}.json`,
      inRows({ ...portable(edition), ...additions(edition) }),
    ]),
  );
}

function portable({ tables, meanings }: CompiledEdition): object {
  const { ranges, classCount, modes, states, matches } = tables.lexer;
  if (matches.some(({ more, modeCommands }) => more || modeCommands?.length))
    throw new GrammarError('The ports cannot follow a lexer rule with `more` or a change of mode.');
  const { name, title, lineage, spellings, words, numbers, quoted, escapes } = meanings;
  const codes = [...Object.values(CODES), ...LIMITS.map((limit) => LIMIT_CODES[limit])];
  return {
    format: FORMAT,
    name,
    title,
    tokens: tables.tokens,
    lexer: { ranges, classCount, modes, states, matches },
    parser: tables.parser,
    meanings: { spellings, words, numbers, quoted, escapes },
    limits: { ...DEFAULT_LIMITS, markers: MOST_MARKERS, level: DEEPEST_LEVEL },
    codes: Object.fromEntries(codes.map((code) => [code.name, portableCode(code, lineage)])),
    firstFault: compileRows(tables, spellings),
  };
}

function portableCode(entry: Code, lineage: readonly string[]): object {
  const { name, code, message, help, variants = {} } = entry;
  const severity = {
    lenient: verdictOf(entry, 'lenient', lineage),
    strict: verdictOf(entry, 'strict', lineage),
  };
  const counts = Object.values(severity).some((each) => each === 'error' || each === 'warning');
  if (counts && ONLY_NOTICES.includes(name))
    throw new GrammarError(
      `The ports do not look for ${name}, so it can be no more than a notice.`,
    );
  return { code, severity, message, help, variants };
}

/** A row to a line keeps diffs small. Strings are matched so as to be passed over. */
function inRows(value: object): string {
  const rowEnd = /"(?:\\.|[^"\\])*"|([\]}],)(?=\[|\{"(?:moves|code|type)"|"[\w|-]+":\{)/g;
  return `${JSON.stringify(value).replace(rowEnd, (found, end) => (end ? `${end}\n` : found))}\n`;
}
