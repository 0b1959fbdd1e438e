// Rules 4.1 to 4.3, for the reader and the writer alike.
import { T } from '../../../../generated/ebenezer/grammar';
import { LETTERS } from './words';

export const HEADER = 'EBENEZER';
export const ACCOUNT = 'ACCOUNT';
export const TRANSACTION = 'TRANSACTION';

/** These are lists even when there is only one. */
export function isAlwaysList(name: string): boolean {
  return name === ACCOUNT || name === TRANSACTION;
}

/** The code that a section breaks by standing in that parent, which is undefined at the top level. */
export function misplacement(
  name: string,
  parent: string | undefined,
): 'header-count' | 'misplaced-section' | undefined {
  if (name === HEADER && parent !== undefined) return 'header-count';
  const isMisplaced =
    name === ACCOUNT ? parent !== undefined : name === TRANSACTION && parent !== ACCOUNT;
  return isMisplaced ? 'misplaced-section' : undefined;
}

export interface Form {
  readonly description: string;
  /** By the token types of the type letter and of the value. */
  fits(letter: number, value: number | undefined): boolean;
}

const { [T.STRING_TYPE]: S, [T.INTEGER_TYPE]: I, [T.FLOAT_TYPE]: F } = LETTERS;

const TEXT: Form = {
  description: `a string, with ${S}`,
  fits: (letter) => letter === T.STRING_TYPE,
};
const AMOUNT: Form = {
  description: `a number, with ${F} or ${I}`,
  fits: (letter) => letter !== T.STRING_TYPE,
};
const VERSION: Form = {
  description: `a string of digits, a dot and digits, as in ${S} format 0.1`,
  fits: (letter, value) => letter === T.STRING_TYPE && value === T.VERSION_NUMBER,
};
const DATE: Form = {
  description: `eight digits, YYYYMMDD, with ${S} or ${I}`,
  fits: (letter, value) => letter !== T.FLOAT_TYPE && value === T.DATE_NUMBER,
};

const formsOf = (forms: Record<string, Form>): ReadonlyMap<string, Form> =>
  new Map(Object.entries(forms));

/** By section, then by property. */
export const FORMS = new Map([
  [HEADER, formsOf({ version: VERSION, format: VERSION })],
  [ACCOUNT, formsOf({ name: TEXT, currency: TEXT, balance: AMOUNT })],
  [
    TRANSACTION,
    formsOf({
      name: TEXT,
      currency: TEXT,
      category: TEXT,
      person: TEXT,
      amount: AMOUNT,
      date: DATE,
    }),
  ],
]);
