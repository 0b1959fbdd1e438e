// Each edition as one JSON file, from which a reader in any language can work. docs/tables.md
// describes the form.
import { verdictOf, type Code } from '../../src/core/diagnostics/catalogue';
import { DEEPEST_LEVEL, DEFAULT_LIMITS, MOST_MARKERS } from '../../src/core/limits';
import type { EditionValue } from '../../src/yini/edition-value';
import type { File } from '../generate/modules';
import { GrammarError } from '../tables/recognizer';
import { rolesUsedBy } from './roles';
import { tokenPatterns } from './token-patterns';

export interface PortableEdition extends EditionValue {
  /** What a file such as generated/tables/rc7.json holds. */
  readonly portable: object;
}

/** Goes up when a field is removed or changes its meaning, and not when one is added. */
const FORMAT = 1;

/** A port installs alone, so it has a copy of its own, with whatever more it needs. */
const ADDITIONS: Readonly<Record<string, (edition: EditionValue) => object>> = {
  'generated/tables': () => ({}),
  'ports/go/tables': () => ({}),
  'ports/python/src/yini_toolkit/tables': ({ grammar }) => ({
    patterns: tokenPatterns(grammar.tables),
  }),
};

export const TABLE_FOLDERS = Object.keys(ADDITIONS);

export const LIMITS = [
  'input-size',
  'nesting-depth',
  'number-length',
  'too-many-diagnostics',
] as const;

/** A port gives no notices, and so does not look for these. */
const ONLY_NOTICES = ['line-break-in-comment', 'digit-after-nul', 'respelt-number'];

/** The edition's file in each of `TABLE_FOLDERS`. */
export function portFiles(edition: PortableEdition): File[] {
  return TABLE_FOLDERS.map((folder) => [
    `${folder}/${edition.meanings.name}.json`,
    tablesFile(edition, folder),
  ]);
}

/** The text of the edition's file in one of `TABLE_FOLDERS`. */
export function tablesFile(edition: PortableEdition, folder = TABLE_FOLDERS[0]): string {
  return inRows({ ...edition.portable, ...ADDITIONS[folder](edition) });
}

/** `limitCodes` is the family LIMIT of codes.json. */
export function portableOf(edition: EditionValue, limitCodes: EditionValue['codes']): object {
  const { tokens, lexer, parser } = edition.grammar.tables;
  const { ranges, classCount, modes, states, matches } = lexer;
  if (matches.some(({ more, modeCommands }) => more || modeCommands?.length))
    throw new GrammarError('The ports cannot follow a lexer rule with `more` or a change of mode.');
  const { name, title, lineage, ...meanings } = edition.meanings;
  const codes = [...Object.values(edition.codes), ...LIMITS.map((limit) => limitCodes[limit])];
  return {
    format: FORMAT,
    name,
    title,
    tokens,
    lexer: { ranges, classCount, modes, states, matches },
    parser,
    roles: rolesUsedBy(edition),
    meanings,
    limits: { ...DEFAULT_LIMITS, markers: MOST_MARKERS, level: DEEPEST_LEVEL },
    codes: Object.fromEntries(codes.map((code) => [code.name, portableCode(code, lineage)])),
    firstFault: edition.firstFault,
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
      { file: 'codes.json', rule: name },
    );
  return { code, severity, message, help, variants };
}

/** A row to a line keeps diffs small. Strings are matched so as to be passed over. */
function inRows(value: object): string {
  const rowEnd = /"(?:\\.|[^"\\])*"|([\]}],)(?=\[|\{"(?:moves|code|type)"|"[\w|-]+":\{)/g;
  return `${JSON.stringify(value).replace(rowEnd, (found, end) => (end ? `${end}\n` : found))}\n`;
}
