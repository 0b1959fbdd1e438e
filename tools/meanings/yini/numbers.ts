// Joins the rules of numbers with their meanings, and proves that each number has one value.
import type { Base, NumberMeanings } from '../../../src/yini/meanings';
import { isText, runAround, shown, type Join } from './join';
import { charactersOf, type Part } from '../spellings';

const PLAIN_NOTATION = { minus: '-', plus: '+', point: '.', exponent: 'e', separator: '' };

/** A number's parts in plain notation, with `d` for a digit, after its sign and its prefix. */
const INTEGER = /^d+$/;
const DECIMAL = /^(d+\.?d*|\.d+)(e[+-]?d+)?$/;

/** It reads as a member too, so it is made of other rules than a number is. */
const TWO_WAY_TOKEN = 'HEX_NUMBER_OR_MEMBER';

export function joinNumbers(join: Join): NumberMeanings {
  const { file, lexer } = join;
  const entries = Object.entries(file.bases).sort(
    ([a], [b]) => Number(a !== '') - Number(b !== ''),
  );
  if (file.bases['']?.base !== 10)
    join.cannotRead('NUMBER', 'a number without a prefix is in base 10.');
  const bases = new Map(entries.map(([rule]) => [rule, baseOf(join, rule)]));
  const tokens = join.tokensWith('number').filter((token) => !(token in file.words));
  for (const token of new Set([...tokens, 'PLUS_NUMBER'])) {
    if (token === TWO_WAY_TOKEN) requireAlsoNumber(join, token);
    else requireKnownParts(join, token, bases);
  }
  for (const [rule, base] of bases) requireDistinct(join, rule, base, bases, tokens);
  return {
    bases: [...bases.values()],
    hasUsualDecimals: [...bases.values()].every(keepsDecimalsUsual),
    deprecatedPrefixes: file.deprecatedPrefixes.flatMap((rule) =>
      lexer.spellingsOf(rule).map(lowerCase),
    ),
    integerBits: file.integerBits,
    joined: file.joinedNumbers,
    hashHexValue: file.hashHexValue,
  };
}

function baseOf(join: Join, rule: string): Base {
  const { file, lexer } = join;
  const { base, digits } = file.bases[rule];
  const characters: Record<string, string> = {};
  const define = (owner: string, spelling: string, plain: string): void => {
    if (spelling.length !== 1) join.cannotRead(owner, `${shown(spelling)} is not one character.`);
    if ((characters[lowerCase(spelling)] ??= plain) !== plain)
      join.cannotRead(owner, `${shown(spelling)} would have two meanings in base ${base}.`);
  };
  for (const [owner, spelling, worth] of worthsIn(join, digits)) {
    if (worth >= base)
      join.cannotRead(owner, `${spelling} is worth ${worth}, which base ${base} lacks.`);
    define(owner, spelling, worth.toString(36));
  }
  for (const [owner, part] of Object.entries(file.numberParts)) {
    if (rule !== '' && part !== 'separator') continue;
    for (const spelling of lexer.spellingsOf(owner)) define(owner, spelling, PLAIN_NOTATION[part]);
  }
  // Listing them is also what stops at a prefix with a loop in it.
  const isSpelt = rule !== '' && lexer.spellingsOf(rule).length > 0;
  const prefixes = isSpelt ? join.writtenSpellingsOf(rule).map(lowerCase) : [];
  return { base, prefixes: rule === '' ? [''] : prefixes, characters };
}

function worthsIn(join: Join, rule: string): [owner: string, spelling: string, worth: number][] {
  const { file, lexer } = join;
  const worth = file.digits[rule];
  if (worth === undefined) {
    return lexer.shapesOf(rule, { isNamed: (name) => name in file.digits }).flatMap(({ parts }) => {
      if (parts.length === 1 && parts[0].symbols === undefined)
        return worthsIn(join, parts[0].rule);
      return lacksWorth(join, parts[0]?.rule ?? rule, join.sampleOf(parts), rule);
    });
  }
  if (!Array.isArray(worth))
    return join.writtenSpellingsOf(rule).map((text) => [rule, text, worth]);
  const spellings = lexer.spellingsOf(rule).sort();
  if (spellings.length !== worth[1] - worth[0] + 1) {
    join.cannotRead(
      rule,
      `it has the ${spellings.length} digits ${spellings.map(shown).join(' ')}, but "digits" in ` +
        `${join.sources.fileName} counts them from ${worth[0]} to ${worth[1]}. Correct that line, or ` +
        'put each further digit in a fragment with a line of its own, such as "SOME_DIGIT": 10.',
    );
  }
  return spellings.map((text, index) => [rule, text, worth[0] + index]);
}

function lacksWorth(join: Join, rule: string, spelling: string, digitRule: string): never {
  const isOwn = rule !== digitRule;
  const advice = isOwn ? '' : 'Put it in a fragment of its own, such as NEW_DIGIT.';
  return join.lacksMeaning(rule, spelling, 'digits', `"${isOwn ? rule : 'NEW_DIGIT'}": ??`, advice);
}

/** Each way through the token must be a sign, a prefix, and then what the prefix's base is made of. */
function requireKnownParts(join: Join, token: string, bases: ReadonlyMap<string, Base>): void {
  const { file, lexer } = join;
  const digitRules = Object.values(file.bases).map(({ digits }) => digits);
  const isNamed = (rule: string): boolean =>
    bases.has(rule) || rule in file.numberParts || digitRules.includes(rule);
  const partOf = ({ rule, symbols }: Part): string | undefined =>
    symbols ? undefined : PLAIN_NOTATION[file.numberParts[rule]];

  for (const { parts: all } of lexer.shapesOf(token, { isNamed })) {
    const unsigned = all.slice(all.length > 0 && ['-', '+'].includes(partOf(all[0]) ?? '') ? 1 : 0);
    const [first] = unsigned;
    const prefix = first && !first.symbols && bases.has(first.rule) ? first.rule : '';
    const parts = unsigned.slice(prefix ? 1 : 0);
    const { characters } = bases.get(prefix) as Base;
    const isDigit = (character: string): boolean =>
      prefix ? Boolean(characters[character]) : /\d/.test(characters[character] ?? '');
    const notation = parts.map((part, index) => {
      if (part.symbols === undefined && part.rule === file.bases[prefix].digits) return 'd';
      if (part.symbols && !isText(part) && charactersOf(part.symbols).map(lowerCase).every(isDigit))
        return 'd';
      return partOf(part) ?? lacksRole(join, token, parts, index, prefix);
    });
    if (!(prefix ? INTEGER : DECIMAL).test(notation.join('')))
      join.cannotRead(token, `${shown(join.sampleOf(all))} is no number that a listener knows.`);
  }
}

function lacksRole(join: Join, token: string, parts: Part[], index: number, prefix: string): never {
  // Digits of another base show that what stands before them is meant as a prefix.
  const at = parts[index].symbols || index === 0 ? index : 0;
  const { rule, symbols } = parts[at];
  const spelling = join.sampleOf(symbols ? withoutDigits(runAround(parts, at)) : [parts[at]]);
  const isFinite = !join.lexer.shapesOf(rule).some(({ isRepeated }) => isRepeated);
  const isWhole = symbols !== undefined && isFinite && join.lexer.matches(rule, spelling);
  const hasDigits = /\d/.test(join.sampleOf(parts));
  if (prefix === '' && !hasDigits) lacksWord(join, rule, join.sampleOf(parts), token);
  const isPrefix = prefix === '' && runAround(parts, at)[0] === parts[0];
  const [field, kind, meaning] = isPrefix
    ? ['bases', 'PREFIX', '{ "base": ??, "digits": "??" }']
    : ['numberParts', 'PART', '"??"'];
  const advice = `If it is a new spelling of a known ${kind.toLowerCase()}, add it to that fragment instead. If not, put it in a fragment of its own, such as NEW_${kind}.`;
  const line = `"${isWhole ? rule : `NEW_${kind}`}": ${meaning}`;
  return join.lacksMeaning(
    rule,
    spelling,
    field,
    line,
    `${OWN_TEXT}\n${isWhole ? '' : advice}`.trimEnd(),
  );
}

const OWN_TEXT =
  'If the value is to stand for its own text, as a date or a duration does, it is no number: make it a token ' +
  'of its own, allow that in stringLiteral, and list it under "text".';

/** For what stands among the numbers, but has no digits. */
function lacksWord(join: Join, rule: string, spelling: string, token: string): never {
  const isToken = rule === token && !['NUMBER', 'PLUS_NUMBER'].includes(token);
  const advice = `A word that stands for a number is a token of its own, above NAME in the lexer. Make it one, such as NEW_WORD, and allow that in numberLiteral.`;
  const line = `"${isToken ? token : 'NEW_WORD'}": { "number": "??" }`;
  const values = 'The number may be "Infinity", "-Infinity", "NaN" or decimal digits.';
  return join.lacksMeaning(rule, spelling, 'words', line, isToken ? values : `${advice} ${values}`);
}

/** A spelling, less the sets of digits that follow it in the same rule. */
function withoutDigits(run: readonly Part[]): readonly Part[] {
  const end = run.findIndex(
    ({ symbols }, index) => index > 0 && symbols && charactersOf(symbols).length > 1,
  );
  return end < 0 ? run : run.slice(0, end);
}

function requireAlsoNumber(join: Join, token: string): void {
  for (const { parts } of join.lexer.shapesOf(token)) {
    const sample = join.sampleOf(parts);
    if (!join.lexer.matches('NUMBER', sample))
      join.cannotRead(token, `it matches ${shown(sample)}, which the rule NUMBER does not.`);
  }
}

/** A number must reach the parser, and read in one base only. */
function requireDistinct(
  join: Join,
  rule: string,
  { characters }: Base,
  bases: ReadonlyMap<string, Base>,
  tokens: readonly string[],
): void {
  const digits = Object.keys(characters).filter((character) => /\w/.test(characters[character]));
  const { characters: decimal } = bases.get('') as Base;
  for (const prefix of rule === '' ? [] : join.writtenSpellingsOf(rule)) {
    if (prefix === '' || ['-', '+'].includes(decimal[prefix[0]]))
      join.cannotRead(
        rule,
        `a prefix cannot be empty or start with a sign, as ${shown(prefix)} does.`,
      );
    const samples = digits.map((digit) => prefix + digit);
    const inGrammar = samples.filter((sample) => join.lexer.matches('NUMBER', sample));
    for (const sample of inGrammar) join.requireReached(rule, sample, tokens);
    const rival = [...bases].find(
      ([other, base]) =>
        other !== rule && inGrammar.some((sample) => isIn(join, other, base, sample)),
    );
    if (rival)
      join.cannotRead(
        rule,
        `a number that starts with ${shown(prefix)} could be in base ${rival[1].base} too.`,
      );
  }
}

function isIn(join: Join, rule: string, base: Base, sample: string): boolean {
  const text = lowerCase(sample);
  if (rule === '') {
    const isDigits = (part: string): boolean => join.lexer.matches('WHOLE_PART', part);
    const notation = [...text].map((character) => base.characters[character] ?? '?').join('');
    const [whole] = notation.split(/[.e]/);
    return DECIMAL.test(notation.replace(/\d/g, 'd')) && (whole === '' || isDigits(whole));
  }
  return base.prefixes.some(
    (prefix) =>
      text.startsWith(prefix) &&
      text !== prefix &&
      [...text.slice(prefix.length)].every((character) => character in base.characters),
  );
}

function keepsDecimalsUsual({ prefixes, characters }: Base): boolean {
  const isUsual = (text: string): boolean => /^[\d.-]+$/.test(text);
  if (prefixes[0] !== '') return !prefixes.some(isUsual);
  return Object.entries(characters).every(
    ([spelling, plain]) => !isUsual(spelling) || spelling === plain,
  );
}

function lowerCase(text: string): string {
  return text.toLowerCase();
}
