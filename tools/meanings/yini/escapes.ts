// Joins the rules that list escapes with their meanings.
import type { Base, Escape } from '../../../src/yini/meanings';
import { MAX_CODE_POINT } from '../../tables/lexer-threads';
import { isText, shown, type Join } from './join';
import { literalOf } from './meanings-file';
import { charactersOf, spell, type Part, type Shape } from '../spellings';

/** The escapes that some rules list. Each has one meaning, and all start with one character. */
export function joinEscapes(
  join: Join,
  rules: readonly string[],
  bases: readonly Base[],
): Escape[] {
  const isNamed = (rule: string): boolean => rule in join.file.escapes;
  const escapes = new Map<string, Escape>();
  for (const rule of rules) {
    for (const shape of join.lexer.shapesOf(rule, { isNamed })) {
      for (const escape of escapesOf(join, rule, shape, bases)) {
        const owner = shape.parts[0].rule;
        requireDistinct(join, owner, escape, [...escapes.values()]);
        const known = escapes.get(escape.spelling);
        const isShorter = known && 'most' in known && 'most' in escape && escape.most < known.most;
        if (!isShorter) escapes.set(escape.spelling, escape);
      }
    }
  }
  return [...escapes.values()];
}

function escapesOf(join: Join, list: string, shape: Shape, bases: readonly Base[]): Escape[] {
  const { parts, isRepeated } = shape;
  const [first, ...rest] = parts;
  const sample = shown(join.sampleOf(parts));
  if (first === undefined || isRepeated || parts.some(isText))
    join.cannotRead(
      list,
      `an escape has a bounded list of spellings, unlike those such as ${sample}.`,
    );
  if (parts.every(({ symbols }) => symbols)) return unnamedEscapes(join, list, parts);

  const meaning = first.symbols ? undefined : join.file.escapes[first.rule];
  const isCharacter = typeof meaning === 'string';
  if (
    meaning === undefined ||
    isCharacter !== (rest.length === 0) ||
    rest.some(({ symbols }) => !symbols)
  )
    join.cannotRead(list, `${sample} is neither one named escape, nor a lead and its digits.`);
  const spellings = join.lexer.spellingsOf(first.rule, { isExact: true });
  if (isCharacter)
    return spellings.map((spelling) => ({ spelling, character: characterOf(meaning) }));
  requireCodePoint(join, list, parts, meaning.base, bases);
  return spellings.map((spelling) => ({ spelling, base: meaning.base, most: rest.length }));
}

function unnamedEscapes(join: Join, list: string, parts: readonly Part[]): Escape[] {
  const { rule } = parts[0];
  const length = parts.findIndex((part) => part.rule !== rule);
  if (length > 0 && parts.slice(length).some((part) => part.rule in join.file.digits)) {
    const lead = join.sampleOf(parts.slice(0, length));
    const isWhole = join.lexer.matches(rule, lead);
    const advice = isWhole
      ? ''
      : 'Put what leads its digits in a fragment of its own, such as NEW_LEAD.';
    join.lacksMeaning(
      rule,
      lead,
      'escapes',
      `"${isWhole ? rule : 'NEW_LEAD'}": { "base": ?? }`,
      advice,
    );
  }
  return spell(parts, { isExact: true }).map((spelling) => {
    const key = literalOf(spelling);
    const meaning = join.file.escapes[key];
    if (typeof meaning === 'string') {
      join.usedLiterals.add(key);
      return { spelling, character: characterOf(meaning) };
    }
    const hasOwnRule = rule !== list && join.lexer.shapesOf(rule).length === 1;
    const line = `${JSON.stringify(hasOwnRule ? rule : key)}: "U+????"`;
    return join.lacksMeaning(rule, spelling, 'escapes', line);
  });
}

function requireCodePoint(
  join: Join,
  list: string,
  [lead, ...digits]: readonly Part[],
  base: number,
  bases: readonly Base[],
): void {
  const { characters = {} } = bases.find((known) => known.base === base) ?? {};
  let highest = 0;
  for (const { symbols } of digits as Required<Part>[]) {
    const worths = charactersOf(symbols).map((digit) => {
      const worth = parseInt(characters[digit.toLowerCase()], base);
      if (digit.toLowerCase() in characters && !Number.isNaN(worth)) return worth;
      return join.cannotRead(
        list,
        `${shown(digit)} follows ${lead.rule}, but is no digit of base ${base}.`,
      );
    });
    highest = highest * base + Math.max(...worths);
  }
  if (highest > MAX_CODE_POINT)
    join.cannotRead(list, `the digits after ${lead.rule} can give a number past U+10FFFF.`);
}

function requireDistinct(
  join: Join,
  rule: string,
  escape: Escape,
  others: readonly Escape[],
): void {
  const meaningOf = (each: Escape): string | number =>
    'base' in each ? each.base : each.character;
  const hides = (lead: Escape, other: Escape): boolean =>
    other.spelling === lead.spelling
      ? meaningOf(lead) !== meaningOf(other)
      : 'base' in lead && other.spelling.startsWith(lead.spelling);
  const spelling = shown(escape.spelling);
  if (
    escape.spelling.length < 2 ||
    others.some((other) => other.spelling[0] !== escape.spelling[0])
  )
    join.cannotRead(rule, `the escapes of a string are one mark and more, unlike ${spelling}.`);
  const rival = others.find((other) => hides(other, escape) || hides(escape, other));
  if (rival)
    join.cannotRead(
      rule,
      `${spelling} cannot be told from the other escape ${shown(rival.spelling)}.`,
    );
}

function characterOf(meaning: string): string {
  return String.fromCodePoint(parseInt(meaning.slice('U+'.length), 16));
}
