// The rows of grammar/first-fault.json, with their names turned into one edition's token types.
// docs/porting.md says what each field means.
import type { Code } from '../../core/diagnostics/catalogue';
import type { Tables } from '../../core/engine/tables';

/** The tokens before a stall that a row may ask about, and point at. */
export const ANCHORS = ['previous', 'last', 'opener', 'closed', 'unclosed', 'comment'] as const;
export type Anchor = (typeof ANCHORS)[number];

type Types = readonly number[];

export interface Step {
  readonly types: Types;
  /** `*` takes any number of tokens, `&` leaves its token out of the span, `@` starts the span. */
  readonly kind?: '*' | '&' | '@';
}

interface Plain {
  readonly in?: string;
  readonly touches?: boolean;
  readonly at?: Anchor;
  readonly isLastCharacter?: boolean;
  readonly overrules?: boolean;
  readonly details?: Readonly<Record<string, string>>;
}

export interface Row extends Plain {
  readonly code: string;
  readonly variant?: string;
  readonly expects?: Types;
  readonly expectsNo?: Types;
  readonly anchors: Readonly<Partial<Record<Anchor, Types>>>;
  readonly ahead: readonly Step[];
  readonly part?: Types;
  readonly starts?: readonly string[];
  readonly from?: readonly string[];
  readonly after?: readonly string[];
}

export const TOKEN_FIELDS = ['expects', 'expectsNo', 'part'] as const;
export const SPELLING_FIELDS = ['starts', 'from', 'after'] as const;

type NamingField = Anchor | (typeof TOKEN_FIELDS | typeof SPELLING_FIELDS)[number];
export type WrittenRow = Plain & Partial<Record<NamingField | 'ahead' | 'code', string>>;

export interface WrittenRows {
  readonly sets: Readonly<Record<string, string>>;
  readonly brackets: Readonly<Record<string, string>>;
  /** Under headings, which mean nothing. */
  readonly rows: Readonly<Record<string, readonly WrittenRow[]>>;
}

export interface FirstFault {
  readonly rows: readonly Row[];
  /** Pairs of an opener and its closer. */
  readonly brackets: readonly (readonly number[])[];
  readonly fillers: Types;
  readonly barriers: Types;
  readonly comments: Types;
}

/** A name that this edition lacks stands for no token. Generation checks that some edition has it. */
export function compileRows(
  written: WrittenRows,
  { tokens, parser }: Tables,
  spellings: Readonly<Record<string, readonly string[]>>,
  codes: Readonly<Record<string, Code>>,
): FirstFault {
  const typesOf = (set: string): number[] => {
    if (set.startsWith('!')) {
      const others = typesOf(set.slice(1));
      return [...tokens.keys()].filter((type) => !others.includes(type));
    }
    return set.split('|').flatMap((name) => {
      if (name in written.sets) return typesOf(written.sets[name]);
      const rule = parser.rules.find((each) => each.name === name);
      if (rule) return parser.states[rule.start].moves.flatMap(({ on }) => on);
      return tokens.includes(name) ? tokens.indexOf(name) : [];
    });
  };
  const stepOf = (step: string): Step => ({
    types: typesOf(step.replace(/[*&@]/, '')),
    kind: /[*&@]/.exec(step)?.[0] as Step['kind'],
  });
  const spellingsOf = (rules: string): string[] =>
    rules.split('|').flatMap((rule) => spellings[rule] ?? []);

  const rows = Object.values(written.rows).flatMap((group) =>
    group.flatMap((given): Row[] => {
      const [code, variant] = given.code?.split('/') ?? [];
      const { in: rule, touches, at, isLastCharacter, overrules, details } = given;
      const row = {
        ...{ code, variant, in: rule, touches, at, isLastCharacter, overrules, details },
        ...converted(given, TOKEN_FIELDS, typesOf),
        ...converted(given, SPELLING_FIELDS, spellingsOf),
        anchors: converted(given, ANCHORS, typesOf),
        ahead: given.ahead?.split(' ').map(stepOf) ?? [],
      };
      if (code !== undefined) return [row];
      // With no code of its own, it is one row for each token, with the code that codes.json gives.
      const [first, ...rest] = row.ahead;
      return first.types.map((type) => ({
        ...row,
        code: Object.values(codes).find((each) => each.tokens?.includes(tokens[type]))?.name ?? '',
        ahead: [{ types: [type] }, ...rest],
      }));
    }),
  );
  return {
    rows,
    brackets: Object.entries(written.brackets).map((pair) => pair.flatMap(typesOf)),
    fillers: typesOf('filler'),
    barriers: typesOf('barrier'),
    comments: typesOf('oldNumber'),
  };
}

function converted<Field extends NamingField, Result>(
  row: WrittenRow,
  fields: readonly Field[],
  convert: (names: string) => Result,
): Partial<Record<Field, Result>> {
  const result: Partial<Record<Field, Result>> = {};
  for (const field of fields) if (row[field] !== undefined) result[field] = convert(row[field]);
  return result;
}
