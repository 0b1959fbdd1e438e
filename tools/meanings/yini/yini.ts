// Joins an edition's grammar with its meanings, or stops at the first thing that has none.
import type { Base, Meanings } from '../../../src/yini/meanings';
import { GrammarError } from '../../tables/recognizer';
import { usageOf } from '../usage/usage';
import { runAround, shown, type Join } from './join';
import { rulesNamedIn } from './meanings-file';
import { joinNumbers } from './numbers';
import { joinQuoted } from './quoted';
import { charactersOf, type Part } from '../spellings';
import { joinRoles } from './roles';
import { requireTokenMeanings } from './tokens';

/** The rules whose spellings tools write, or name in a help. In codes.json they stand as `{MARKER}`. */
// prettier-ignore
const SPELT_RULES = [
  'YINI_MARKER', 'STRICT', 'LENIENT', 'TERMINATOR', 'MARKER', 'MARKER_SEPARATOR', 'LEGACY_MARKER',
  'EQUALS', 'COLON', 'COMMA', 'PLUS', 'OPEN_BRACKET', 'CLOSE_BRACKET', 'OPEN_BRACE', 'CLOSE_BRACE',
  'TRUE_WORD', 'FALSE_WORD', 'NULL_WORD',
  'BINARY_PREFIX', 'OCTAL_PREFIX', 'DUODECIMAL_PREFIX', 'HEX_PREFIX', 'HEX_WORD', 'HASH_PREFIX',
  'MINUS_SIGN', 'PLUS_SIGN', 'DECIMAL_POINT', 'EXPONENT_MARK', 'DIGIT_SEPARATOR',
  'RAW_PREFIX', 'ESCAPING_PREFIX', 'BLOCK_PREFIX', 'HYPER_PREFIX', 'MARGIN',
  'QUOTE', 'APOSTROPHE', 'TRIPLE_QUOTE', 'THREE_APOSTROPHES', 'BACKTICK', 'CURLY_DOUBLE', 'CURLY_SINGLE',
  'BACKSLASH_ESCAPE', 'QUOTE_ESCAPE', 'BYTE_LEAD', 'UNIT_LEAD', 'CODE_POINT_LEAD', 'OCTAL_LEAD',
  'LINE_COMMENT', 'SEMICOLON_LINE', 'DISABLED_LINE', 'SHEBANG', 'COMMENT_OPENER', 'COMMENT_CLOSER',
];

const LINE_BREAKS = ['\r\n', '\n', '\r'];

export function joinYini(join: Join, name: string, lineage: readonly string[]): Meanings {
  requireRules(join);
  const roles = joinRoles(join);
  const spellings = Object.fromEntries(
    SPELT_RULES.map((rule) => [rule, join.writtenSpellingsOf(rule)]),
  );
  for (const [rule, each] of Object.entries(spellings)) requireReachedSpellings(join, rule, each);
  requireLineBreaks(join);
  const numbers = joinNumbers(join);
  requireMarkers(join, spellings, numbers.bases[0]);
  requireMargin(join);
  requireTokenMeanings(join);
  const { title, words } = join.file;
  const quoted = joinQuoted(join, Object.keys(join.file.quoted), numbers.bases);
  const meanings = { name, title, lineage, spellings, ...roles, words, numbers, ...quoted };
  return { ...meanings, usage: usageOf(join, meanings) };
}

function requireRules({ lexer, file, sources }: Join): void {
  for (const [field, rule] of rulesNamedIn(file)) {
    if (lexer.has(rule)) continue;
    throw new GrammarError(
      `${sources.fileName} gives the rule ${rule} a meaning under "${field}", but the grammar has no such ` +
        `rule. Remove ${rule} there, or bring the rule back.`,
    );
  }
  const missing = SPELT_RULES.find((rule) => !lexer.has(rule));
  if (missing) {
    throw new GrammarError(
      `The rule ${missing} is gone, but tools and ports ask for it by name. To take its form out of the ` +
        'language, keep the rule and spell it NEVER.',
    );
  }
}

function requireReachedSpellings(join: Join, rule: string, spellings: readonly string[]): void {
  if (!join.sources.tables.tokens.includes(rule)) return;
  for (const spelling of spellings) {
    const line = `${spelling} note`;
    join.requireReached(rule, join.lexer.matches(rule, line) ? line : spelling, [rule]);
  }
}

function requireLineBreaks(join: Join): void {
  const other = join.lexer.spellingsOf('NEWLINE').find((text) => !LINE_BREAKS.includes(text));
  if (other !== undefined)
    join.cannotRead(
      'NEWLINE',
      `lines are counted by LF, CRLF and CR in src/core/text/, and not by ${shown(other)}.`,
    );
}

function requireMargin(join: Join): void {
  const other = join.lexer.spellingsOf('MARGIN').find((text) => !/^[^\r\n]$/.test(text));
  if (other !== undefined)
    join.cannotRead(
      'MARGIN',
      `a margin is counted in single characters, and ${shown(other)} is none.`,
    );
}

function requireMarkers(
  join: Join,
  { MARKER, MARKER_SEPARATOR }: Meanings['spellings'],
  decimal: Base,
): void {
  const { lexer, file } = join;
  const named = ['MARKER', 'MARKER_SEPARATOR'];
  const all = named.flatMap((rule) => lexer.spellingsOf(rule));
  for (const marker of [...MARKER, ...MARKER_SEPARATOR]) {
    const longer = all.filter((other) => other.startsWith(marker.toLowerCase()));
    if (longer.length > 1 || marker === '')
      join.cannotRead(
        'MARKER',
        `a run cannot be counted if ${shown(marker)} starts another spelling in it.`,
      );
  }
  for (const marker of MARKER) join.requireReached('MARKER', marker, ['MARKERS'], ' Name');

  const digits = lexer.spellingsOf(file.bases[''].digits);
  const mayBeZero = ({ symbols }: Part): boolean =>
    symbols !== undefined &&
    charactersOf(symbols).some((digit) => decimal.characters[digit] === '0');
  for (const token of ['MARKERS', 'NUMBERED_MARKER']) {
    for (const { parts } of lexer.shapesOf(token, { isNamed: (rule) => named.includes(rule) })) {
      const index = parts.findIndex(({ rule, symbols }, at) => {
        if (at === 0) return rule !== 'MARKER';
        if (token === 'MARKERS') return symbols !== undefined;
        return !symbols || !charactersOf(symbols).every((digit) => digits.includes(digit));
      });
      if (
        token === 'NUMBERED_MARKER' &&
        index < 0 &&
        parts.length > 1 &&
        parts.slice(1).every(mayBeZero)
      )
        join.cannotRead(token, `it allows the level 0, but the top sections have the level 1.`);
      if (index < 0 && (token === 'MARKERS' || parts.length > 1)) continue;
      const spelling = shown(join.sampleOf(index < 0 ? parts : runAround(parts, index)));
      join.cannotRead(
        token,
        `${spelling} gives no level. A new marker belongs in the rule MARKER.`,
      );
    }
  }
}
