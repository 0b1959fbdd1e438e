// The faults that the lexer's tokens for likely mistakes stand for, with their fixes.
import type { Code } from '../../../core/diagnostics/catalogue';
import type { Fault } from '../../../core/diagnostics/fault';
import type { Token } from '../../../core/engine/contract';
import { replace } from '../../../core/text/text-edit';
import { CODES } from '../../codes';
import { T, type Edition } from '../../edition';
import { faultsOfString, isFaultyString } from './faulty-strings';
import type { Situation } from '../situation';

const codesByToken = new WeakMap<Edition, ReadonlyMap<string, Code>>();

const FAULTY_NUMBERS: readonly number[] = [
  T.MALFORMED_NUMBER,
  T.MISPLACED_DIGIT_SEPARATOR,
  T.INVALID_DIGIT,
];
const FAULTY_NAMES: readonly number[] = [
  T.UNCLOSED_BACKTICKED_NAME,
  T.BACKTICKED_NAME_WITH_CONTROL,
  T.VERBATIM_NAME,
];
const FAULTY_MARKERS: readonly number[] = [
  T.MISPLACED_MARKER_SEPARATOR,
  T.INVALID_SHORTHAND,
  T.LEGACY_MARKERS,
];

export function isFaultyMarkers({ type }: Token): boolean {
  return FAULTY_MARKERS.includes(type);
}

export function isFaultyNumber({ type }: Token): boolean {
  return FAULTY_NUMBERS.includes(type);
}

export function isFaultyBacktickedName({ edition }: Situation, { type }: Token): boolean {
  return FAULTY_NAMES.includes(type) && !edition.names.has(type);
}

/** Whether codes.json gives the token a code that says more of it, as a value, than that it lacks quotes. */
export function isNamedMistake(situation: Situation, token: Token): boolean {
  const code = codeOf(situation, token);
  const isOfLine = isFaultyMarkers(token) || FAULTY_NAMES.includes(token.type);
  return code !== undefined && code !== CODES['unquoted-string'] && !isOfLine;
}

/** The faults of a token that the catalogue names. There is always one at least. */
export function faultsOfToken(situation: Situation, token: Token): Fault[] {
  const code = codeOf(situation, token);
  if (code === undefined) return [situation.malformed(undefined, token)];
  const text = situation.text(token);
  const { DIGIT_SEPARATOR, BACKTICK } = situation.edition.spelt;
  const fault = { code, span: token };
  switch (token.type) {
    case T.BACKTICKED_NAME_WITH_CONTROL:
      return [{ ...fault, variant: 'control' }];
    case T.UNCLOSED_BACKTICKED_NAME:
      return [{ code, span: { start: token.start, end: token.start + BACKTICK.length } }];
    case T.VERBATIM_NAME:
      return [verbatimName(situation, fault)];
    case T.MALFORMED_NUMBER:
      return [malformedNumber(situation, fault)];
    case T.MISPLACED_DIGIT_SEPARATOR:
      return [{ ...fault, fix: numberFix(situation, token, text.replaceAll(DIGIT_SEPARATOR, '')) }];
    case T.RESERVED_DIRECTIVE:
      return [{ ...fault, variant: 'value', fix: situation.quoting(token, text) }];
    default: {
      const faults = isFaultyString(token) ? faultsOfString(situation, token) : [fault];
      return faults.length > 0 ? faults : [situation.malformed(undefined, token)];
    }
  }
}

function codeOf({ edition }: Situation, { type }: Token): Code | undefined {
  const codes =
    codesByToken.get(edition) ??
    new Map(
      Object.values(edition.codes).flatMap(({ name, tokens = [] }) =>
        tokens.map((token) => [token, edition.codeNamed(name)] as const),
      ),
    );
  codesByToken.set(edition, codes);
  return codes.get(edition.grammar.tables.tokens[type]);
}

function verbatimName(situation: Situation, fault: Fault & { span: Token }): Fault {
  const name = situation.speller.name(
    situation.edition.textOf(situation.lookahead.source.text, fault.span),
  );
  return name === undefined
    ? { ...fault, variant: 'control' }
    : { ...fault, variant: 'backslash', fix: replace(fault.span, name) };
}

function malformedNumber(situation: Situation, fault: Fault & { span: Token }): Fault {
  const { characters } = situation.edition.meanings.numbers.bases[0];
  const written = [...situation.text(fault.span)];
  const plain = written.map((character) => characters[character.toLowerCase()] || '_').join('');
  // No fix is plain for a leading zero: 0755 may be octal, and 01234 a postal code.
  const hasLeadingZero =
    /^[+-]?0[\d_]/.test(plain) &&
    written.every((character) => character.toLowerCase() in characters);
  if (hasLeadingZero) return { ...fault, variant: 'leadingZero' };
  const point = plain.search(/\.(?=e|$)/);
  const fixed = written.toSpliced(point + 1, 0, situation.speller.number(0)).join('');
  return point < 0 ? fault : { ...fault, fix: numberFix(situation, fault.span, fixed) };
}

function numberFix({ edition }: Situation, token: Token, fixed: string): Fault['fix'] {
  return edition.numbers.has(edition.typeOf(fixed) ?? T.EOF) ? replace(token, fixed) : undefined;
}
