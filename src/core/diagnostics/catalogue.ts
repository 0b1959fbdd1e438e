import type { Mode, Severity } from './diagnostic';

/** `{name}` in a message or help stands for a detail of the fault. */
export interface Wording {
  readonly message?: string;
  readonly help?: string;
}

export interface Wordings extends Required<Wording> {
  /** More exact wordings for particular shapes of the mistake. */
  readonly variants?: Readonly<Record<string, Wording | undefined>>;
}

/** A code of `grammar/codes.json`. Those of YINI and the limits leave their wording to `wordingOf`. */
export interface Code extends Partial<Wordings> {
  readonly name: string;
  readonly code: string;
  /** The section of the specification; absent for codes outside one. */
  readonly section?: string;
  /** `error`, `warning`, `notice` or `allowed`, by mode. */
  readonly severity: Readonly<Record<Mode, string>>;
  /** Where an edition of YINI differs from the default one in these two. */
  readonly editions?: Readonly<Record<string, Partial<Standing> | undefined>>;
  /** Tokens of the grammar that exist only to name this mistake. */
  readonly tokens?: readonly string[];
}

/** As it stands in codes.json, by family and name. */
export type CodeEntry = Omit<Code, 'name'> & Wordings;

export type Standing = Pick<Code, 'section' | 'severity'>;

export type Verdict = Severity | 'notice' | 'allowed';

/** Turns one family of the catalogue into codes that know their own name. */
export function codesOf<Name extends string, Entry extends CodeEntry = CodeEntry>(
  family: Record<Name, NoInfer<Entry>>,
): Record<Name, Entry & Code> {
  const codes = {} as Record<Name, Entry & Code>;
  for (const name in family) codes[name] = { name, ...family[name] };
  return codes;
}

/** A code as a generated module holds it, which is shorter and quicker to load than an object. */
export type CodeRow = [name: string, code: string, lenient: string, strict: string, rest?: object];

export function codesInRows<Name extends string>(rows: readonly CodeRow[]): Record<Name, Code> {
  const codes: Record<string, Code> = {};
  for (const { 0: name, 1: code, 2: lenient, 3: strict, 4: rest } of rows)
    codes[name] = { name, code, severity: { lenient, strict }, ...rest };
  return codes;
}

/** A rule whose breach is an error may also have a milder form. */
export function asWarning(code: Code): Code {
  return { ...code, severity: { lenient: 'warning', strict: 'warning' } };
}

/** `lineage` is an edition and those that it builds on. The first of them that has a row holds. */
export function standingOf<Field extends keyof Standing>(
  code: Code,
  field: Field,
  lineage: readonly string[] = [],
): Standing[Field] {
  for (const edition of lineage) {
    const own = code.editions?.[edition]?.[field];
    if (own !== undefined) return own as Standing[Field];
  }
  return code[field];
}

export function verdictOf(code: Code, mode: Mode, lineage?: readonly string[]): Verdict {
  return standingOf(code, 'severity', lineage)[mode] as Verdict;
}
