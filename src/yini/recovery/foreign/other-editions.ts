// A form that only another edition reads gets one error, which names that edition.
import type { Fault } from '../../../core/diagnostics/fault';
import type { Token } from '../../../core/engine/contract';
import { editionNamed, T, type Edition } from '../../edition';
import { endsValue, Lookahead } from '../../lookahead';
import { EDITIONS } from '../../options';
import { replace } from '../../../core/text/text-edit';
import type { Situation, YiniRepair } from '../situation';

interface Foreign {
  readonly edition: Edition;
  readonly token: Token;
}

/** `None`, `E"a"` or a block string, where the edition at hand sees a bare word. */
export function repairForeignValue(situation: Situation): YiniRepair | undefined {
  const { token, lookahead } = situation;
  if (token.type !== T.NAME || !situation.is('unquoted-string')) return undefined;
  const foreign = foreignAt(
    situation,
    token.start,
    ({ strings, words }, type) => strings.has(type) || words[type] !== undefined,
  );
  if (foreign === undefined || !endsValue(lookahead.tokenAt(foreign.token.end))) return undefined;
  const { edition, token: span } = foreign;
  const word = edition.words[span.type];
  const { speller } = situation;
  const text = edition.textOf(lookahead.source.text, span);
  const spelling =
    word === undefined
      ? (speller.inForm(T.RAW_STRING, text) ?? speller.inForm(T.CLASSIC_STRING, text))
      : speller.word(word);
  const advice = {
    variant: 'otherEdition',
    end: span.end,
    details: {
      edition: edition.meanings.name,
      form: formOf(situation, foreign),
      value: spelling ?? '',
    },
    fix: spelling === undefined ? undefined : replace(span, spelling),
  };
  return { advice, spoils: 'value', resumeAt: span.end, insert: [T.RAW_STRING] };
}

/** A name with an escaped backtick, of which the parser has taken the first part. */
export function repairForeignName(situation: Situation): YiniRepair | undefined {
  const { previous, fault } = situation;
  if (!situation.is('invalid-backticked-name') || fault.span.start !== previous.start)
    return undefined;
  const foreign = foreignAt(situation, previous.start, ({ names }, type) => names.has(type));
  if (foreign === undefined || foreign.token.end <= previous.end) return undefined;
  const { edition, token: span } = foreign;
  const { BACKTICK, APOSTROPHE } = situation.edition.spelt;
  const name = edition
    .textOf(situation.lookahead.source.text, span)
    .replaceAll(BACKTICK, APOSTROPHE);
  const details = { edition: edition.meanings.name, name: situation.speller.name(name) ?? name };
  const advice = { variant: 'otherEdition', end: span.end, details };
  return { advice, spoils: 'name', resumeAt: span.end };
}

/** The faults of a string or, if another edition reads all of it, one that says so. */
export function namingEdition(situation: Situation, token: Token, faults: Fault[]): Fault[] {
  const foreign = foreignAt(situation, token.start, ({ strings }, type) => strings.has(type));
  if (foreign?.token.end !== token.end) return faults;
  const { edition } = foreign;
  const [first] = faults;
  const details = { ...first.details, edition: edition.meanings.name };
  const fix =
    first.fix && faults.length === 1
      ? first.fix
      : situation.quoting(token, edition.textOf(situation.lookahead.source.text, foreign.token));
  return [{ ...first, variant: 'otherEdition', details, fix }];
}

/** The edition in which a member of a section may have a colon. */
export function editionWithColons(situation: Situation): string | undefined {
  return othersOf(situation).find((other) => other.hasRule('colonInSection'))?.meanings.name;
}

function foreignAt(
  situation: Situation,
  offset: number,
  isWanted: (edition: Edition, type: number) => boolean,
): Foreign | undefined {
  for (const edition of othersOf(situation)) {
    const token = new Lookahead(edition, situation.lookahead.source).tokenAt(offset);
    if (isWanted(edition, token.type)) return { edition, token };
  }
  return undefined;
}

function othersOf({ edition }: Situation): Edition[] {
  return EDITIONS.filter((name) => name !== edition.meanings.name).map(editionNamed);
}

/** A word, or the prefix and the quote of a string. */
function formOf(situation: Situation, { edition, token }: Foreign): string {
  const text = situation.text(token);
  const delimiters = edition.forms[token.type]?.delimitersOf(text);
  return delimiters ? `${delimiters.prefix}${delimiters.quote}…${delimiters.quote}` : text;
}
