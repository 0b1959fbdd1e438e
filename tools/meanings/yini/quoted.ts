// Joins the tokens that stand between quotes with their meanings: the kinds of string and of name.
import { IntervalSet } from 'antlr4ng';
import type { Base, Escape, Meanings, QuotedMeaning } from '../../../src/yini/meanings';
import { MAX_CODE_POINT } from '../../tables/lexer-threads';
import { joinEscapes } from './escapes';
import { isText, runAround, shown, type Join } from './join';
import type { QuotedEntry } from './meanings-file';
import { charactersOf, type Part } from '../spellings';

/** A token's parts as letters: prefix, quote, escape, text, a blank, a new line. */
const PLAIN_LAYOUT = /^P?Q[ETBN]*Q$/;
const BLOCK_LAYOUT = /^P?QB*N([TBN]*N)?B*Q$/;

/** Beside wide sets, these may stand in a string unexplained, as nobody starts an escape with one. */
const HARMLESS = /[\p{Cc}\p{Z}\d]/u;
const LINE_FEED = 0x0a;

export function joinQuoted(
  join: Join,
  tokens: readonly string[],
  bases: readonly Base[],
): Pick<Meanings, 'quoted' | 'escapes'> {
  const quoted: Record<string, QuotedMeaning> = {};
  const escapes: Record<string, Escape[]> = {};
  for (const token of tokens) {
    const entry = join.file.quoted[token];
    const name = entry.escapes?.join('|') ?? '';
    const own = escapes[name] ?? joinEscapes(join, entry.escapes ?? [], bases);
    const meaning = meaningOf(join, token, entry, own);
    if (meaning === undefined) continue;
    if (own.length > 0) escapes[name] = own;
    quoted[token] = { ...meaning, ...(own.length > 0 && { escapes: name }) };
  }
  return { quoted, escapes };
}

/** Undefined for a token that the edition has switched off. */
function meaningOf(
  join: Join,
  token: string,
  entry: QuotedEntry,
  escapes: readonly Escape[],
): QuotedMeaning | undefined {
  const { prefix = '', layout } = entry;
  const named = [prefix, ...entry.quotes, ...(entry.escapes ?? []), ...join.file.text, 'NEWLINE'];
  const shapes = join.lexer.shapesOf(token, { isNamed: (rule) => named.includes(rule) });
  if (shapes.length === 0) return undefined;

  const prefixes = new Set<string>();
  const partsByQuote = new Map<string, Set<Part>>();
  let hasNewLine = false;
  const known = new Map<Part, string>();
  for (const { parts } of shapes) {
    // Thousands of ways are made of the same few parts.
    const roles = parts
      .map((part, index) => {
        if (!known.has(part)) known.set(part, roleOf(join, token, entry, parts, index));
        return known.get(part);
      })
      .join('');
    const [opener, closer] = [parts[roles.indexOf('Q')], parts.at(-1)];
    if (
      !(layout === 'block' ? BLOCK_LAYOUT : PLAIN_LAYOUT).test(roles) ||
      opener.rule !== closer?.rule
    )
      join.cannotRead(
        token,
        `${shown(join.sampleOf(parts))} is not a prefix, a quote, text and the same quote.`,
      );
    prefixes.add(roles[0] === 'P' ? prefix : '');
    const inside = partsByQuote.get(opener.rule) ?? new Set();
    partsByQuote.set(opener.rule, inside);
    for (const part of parts) inside.add(part);
    hasNewLine ||= roles.includes('N');
  }

  const quotes = [...partsByQuote.keys()].map((rule) => quoteOf(join, rule));
  const texts = [...partsByQuote.values()].map(textIn);
  const meaning = {
    prefixes: [...prefixes].sort().flatMap((rule) => (rule ? prefixesOf(join, rule) : '')),
    quotes,
    ...(layout && { layout }),
    spansLines: hasNewLine || texts.some((text) => text.contains(LINE_FEED)),
    special: specialIn(texts),
  };
  texts.forEach((text, index) =>
    requireClosable(join, token, quotes[index], text, meaning, escapes),
  );
  return meaning;
}

function roleOf(
  join: Join,
  token: string,
  entry: QuotedEntry,
  parts: readonly Part[],
  index: number,
): string {
  const part = parts[index];
  const { rule, symbols } = part;
  if (symbols === undefined) {
    if (rule === entry.prefix) return 'P';
    if (entry.quotes.includes(rule)) return 'Q';
    return entry.escapes?.includes(rule) ? 'E' : rule === 'NEWLINE' ? 'N' : 'T';
  }
  if (isText(part)) return 'T';
  const characters = charactersOf(symbols);
  if (characters.every((character) => character === ' ' || character === '\t')) return 'B';
  if (characters.every((character) => HARMLESS.test(character))) return 'T';
  return lacksRole(join, token, entry, rule, join.sampleOf(runAround(parts, index)), index === 0);
}

function lacksRole(
  join: Join,
  token: string,
  entry: QuotedEntry,
  rule: string,
  spelling: string,
  isFirst: boolean,
): never {
  const [list] = entry.escapes ?? [];
  if (list !== undefined && !isFirst) {
    const line = `${JSON.stringify(`'${spelling}'`)}: "U+????"`;
    return join.lacksMeaning(
      rule,
      spelling,
      'escapes',
      line,
      `If it is an escape, move it to the rule ${list}.`,
    );
  }
  const advice = isFirst
    ? `If it is a new prefix, add it to the rule ${entry.prefix ?? 'of the prefix'} instead. If it is a new quote, put it in a fragment of its own.`
    : 'If it is an escape, put it in a fragment that lists the escapes of this token.';
  const changed = isFirst ? { quotes: [...entry.quotes, '??'] } : { escapes: ['??'] };
  return join.lacksMeaning(
    rule,
    spelling,
    'quoted',
    `"${token}": ${JSON.stringify({ ...entry, ...changed })}`,
    advice,
  );
}

function prefixesOf(join: Join, rule: string): string[] {
  // Listing them is also what stops at a prefix with a loop in it.
  return join.lexer.spellingsOf(rule).length > 0 ? join.writtenSpellingsOf(rule) : [];
}

function quoteOf(join: Join, rule: string): string {
  const spellings = join.lexer.spellingsOf(rule, { isExact: true });
  if (spellings.length === 1 && spellings[0] !== '') return spellings[0];
  const list = spellings.map(shown).join(' and ');
  return join.cannotRead(
    rule,
    `a quote has one spelling, not ${list}. Give each quote a fragment of its own.`,
  );
}

/** The characters that stand for themselves. */
function textIn(parts: Iterable<Part>): IntervalSet {
  const text = new IntervalSet();
  for (const { symbols } of parts) if (symbols) text.addSet(symbols);
  return text;
}

function specialIn(texts: readonly IntervalSet[]): number[] {
  const special = new IntervalSet();
  for (const text of texts) special.addSet(IntervalSet.of(0, MAX_CODE_POINT).subtract(text));
  return [...special].flatMap(({ start, stop }) => [start, stop]);
}

/** A reader finds the text by the first quote and the last, and the escapes in it by their mark. */
function requireClosable(
  join: Join,
  token: string,
  quote: string,
  text: IntervalSet,
  { prefixes, quotes, layout }: QuotedMeaning,
  escapes: readonly Escape[],
): void {
  const isPlainText = (mark: string): boolean => text.contains(mark.codePointAt(0) as number);
  if (quote.length !== quotes[0].length)
    join.cannotRead(
      token,
      `its quotes ${quotes[0]} and ${quote} differ in length. Give each a token of its own.`,
    );
  if (layout !== 'block' && isPlainText(quote))
    join.cannotRead(token, `its quote ${quote} may also stand in it as text.`);
  if (escapes.length > 0 && isPlainText(escapes[0].spelling))
    join.cannotRead(
      token,
      `${escapes[0].spelling[0]} starts its escapes, but may also stand in it as text.`,
    );
  for (const prefix of prefixes) {
    if (prefix.includes(quote[0])) join.cannotRead(token, `its prefix ${prefix} holds its quote.`);
    const sample = prefix + quote + (layout === 'block' ? '\n' : 'a') + quote;
    // A token that only takes what an earlier one leaves is not reached by so plain a text.
    const peers = prefix === '' ? Object.keys(join.file.quoted) : [token];
    if (join.lexer.matches(token, sample))
      join.requireReached(join.file.quoted[token].prefix ?? token, sample, peers);
  }
}
