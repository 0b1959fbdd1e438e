// From grammar/first-fault.json, whose schema stands beside it, to the rows of one edition.
import type { Edition } from '../edition';
import type { Meanings } from '../meanings';
import type { Anchor, FirstFault, Row, Step } from './rows';

/** Names between `|`, or all the other tokens. */
export type TokenSet = string | { readonly not: string };
export type WrittenStep = TokenSet | { readonly upTo: string };

export interface Condition
  extends
    Pick<Row, 'in' | 'touches' | 'isLastCharacter' | 'overrules'>,
    Partial<Record<Anchor | 'expects' | 'part', TokenSet>> {
  readonly usage?: 'needsTerminator';
}

export interface WrittenRow
  extends
    Pick<Row, 'details'>,
    Partial<Record<'previous' | 'starts' | 'from' | 'after' | 'code' | 'edition', string>> {
  readonly name: string;
  readonly example: string;
  readonly when?: readonly string[];
  readonly ahead?: readonly WrittenStep[];
  readonly then?: readonly TokenSet[];
  readonly at?: Anchor | 'then';
}

export interface WrittenRows {
  readonly sets: Readonly<Record<string, string>>;
  readonly brackets: Readonly<Record<string, string>>;
  readonly conditions: Readonly<Record<string, Condition>>;
  /** Under headings, which mean nothing. */
  readonly rows: Readonly<Record<string, readonly WrittenRow[]>>;
}

/** The cheapest to find come first. */
export const ANCHORS = ['previous', 'opener', 'last', 'comment', 'unclosed'] as const;

/** A name that this edition lacks stands for no token. Generation checks that some edition has it. */
export function compileRows(
  written: WrittenRows,
  { grammar, meanings, codes }: Pick<Edition, 'grammar' | 'codes'> & { meanings: Meanings },
): FirstFault {
  const { tokens } = grammar.tables;
  const codeOf = (token: string): string | undefined =>
    Object.values(codes).find((code) => code.tokens?.includes(token))?.name;
  const mentioned = new Set(JSON.stringify(written).match(/\w+/g));
  const given: Readonly<Record<string, readonly number[] | undefined>> = {
    ...meanings.starts,
    ignoredLine: meanings.ignoredLines,
    otherMistake: tokens.flatMap((name, type) =>
      !mentioned.has(name) && codeOf(name) ? type : [],
    ),
  };
  const typesOf = (set: TokenSet): number[] => {
    if (typeof set !== 'string') {
      const others = typesOf(set.not);
      return [...tokens.keys()].filter((type) => !others.includes(type));
    }
    return set.split('|').flatMap((name) => {
      if (name in written.sets) return typesOf(written.sets[name]);
      return given[name] ?? (tokens.includes(name) ? tokens.indexOf(name) : []);
    });
  };
  const stepOf = (step: WrittenStep): Step =>
    typeof step !== 'string' && 'upTo' in step
      ? { types: typesOf({ not: step.upTo }), kind: '*' }
      : { types: typesOf(step) };
  const spellingsOf = (rules: string): string[] =>
    rules.split('|').flatMap((rule) => meanings.spellings[rule] ?? []);
  const rulesOf = (name: string): string[] =>
    Object.keys(meanings.rules).filter((rule) => [rule, meanings.rules[rule].role].includes(name));

  const rowsOf = (row: WrittenRow): Row[] => {
    const conditions = (row.when ?? []).map((name) => written.conditions[name]);
    const all: Condition = Object.assign({ previous: row.previous }, ...conditions);
    if (all.usage && !meanings.usage[all.usage]) return [];
    const { name, at, details, ahead = [], then = [] } = row;
    const { touches, isLastCharacter, overrules } = all;
    const [code, variant] = row.code?.split('/') ?? [];
    const beyond = then.map((set, index): Step => {
      return { types: typesOf(set), kind: at === 'then' && index === 0 ? '@' : '&' };
    });
    const compiled: Row = {
      ...{ code, variant, name, touches, isLastCharacter, overrules, details },
      ...converted(all, ['expects', 'part'], typesOf),
      ...converted(row, ['starts', 'from', 'after'], spellingsOf),
      at: at === 'then' ? undefined : at,
      anchors: converted(all, ANCHORS, typesOf),
      ahead: [...ahead.map(stepOf), ...beyond],
    };
    const rows = all.in ? rulesOf(all.in).map((rule) => ({ ...compiled, in: rule })) : [compiled];
    // With no code of its own, it is one row for each token, with the code that codes.json gives.
    return rows.flatMap((each) => {
      if (code !== undefined) return each;
      const [first, ...rest] = each.ahead;
      return first.types.map((type) => {
        return { ...each, code: codeOf(tokens[type]) ?? '', ahead: [{ types: [type] }, ...rest] };
      });
    });
  };
  return {
    rows: Object.values(written.rows).flat().flatMap(rowsOf),
    brackets: Object.entries(written.brackets).map((pair) => pair.flatMap(typesOf)),
    fillers: typesOf('filler'),
    barriers: typesOf('barrier'),
    comments: typesOf('hiddenMistake'),
  };
}

function converted<Field extends string, Given, Result>(
  row: Partial<Record<NoInfer<Field>, NoInfer<Given>>>,
  fields: readonly Field[],
  convert: (names: Given) => Result,
): Partial<Record<Field, Result>> {
  const result: Partial<Record<Field, Result>> = {};
  for (const field of fields) if (row[field] !== undefined) result[field] = convert(row[field]);
  return result;
}
