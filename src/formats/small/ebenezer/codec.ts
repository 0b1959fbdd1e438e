import { grammar } from '../../../../generated/ebenezer/grammar';
import { withValueAt } from '../../../core/data/access';
import { grammarReader } from '../../kit/read/grammar-reader';
import type { Value, ValueObject } from '../../../core/data/value';
import type { Codec } from '../../codec';
import { withEntries, withFacts } from '../../kit/read/facts';
import { CODES } from './codes';
import { EbenezerEditor } from './editor';
import { ACCOUNT, HEADER, TRANSACTION } from './known-sections';
import { EbenezerListener } from './listener';
import { EbenezerRecovery } from './recovery';
import { OPENERS } from './words';
import { admitToEbenezer, NEW_HEADER, writeEbenezer } from './writer';

const HEADER_LINE = new RegExp(String.raw`^[ \t]*(\S+)[ \t]+${HEADER}[ \t]*$`, 'gm');

/** A double keeps this many decimal digits, so the sum of 0.1 and 0.2 comes out as 0.3. */
const EXACT_DIGITS = 15;

function listAt(object: Value, name: string): ValueObject[] {
  const list = (object as ValueObject)[name];
  return Array.isArray(list) ? (list as ValueObject[]) : [];
}

/** No name in a file can hold a blank, so this key is always free. */
function withBalance(account: ValueObject): ValueObject {
  const amounts = [account.balance, ...listAt(account, TRANSACTION).map(({ amount }) => amount)];
  const sum = amounts.reduce<number>(
    (total, amount) => total + (typeof amount === 'number' ? amount : 0),
    0,
  );
  return withEntries(account, {
    'closing balance': Number.isInteger(sum) ? sum : Number(sum.toPrecision(EXACT_DIGITS)),
  });
}

export const codec: Codec = {
  ...withFacts(
    grammarReader({
      grammar,
      invalidEncoding: CODES['invalid-encoding'],
      listener: (setting) => new EbenezerListener(setting),
      recovery: ({ source }) => new EbenezerRecovery(source),
      access: ({ data, outline }, { source }) => ({
        editor: new EbenezerEditor({ source, data, outline, admit: admitToEbenezer }),
        rules: {
          missingCode: () => CODES['missing-path'],
          clashCode: () => CODES['duplicate-name'],
        },
      }),
    }),
    "Adds each account's `closing balance`: its balance plus its transactions",
    ({ data }) => {
      const accounts = listAt(data, ACCOUNT);
      return accounts.length === 0
        ? data
        : (withValueAt(data, [ACCOUNT], accounts.map(withBalance)) as Value);
    },
  ),
  admit: () => admitToEbenezer,
  write: writeEbenezer,
  create: () => writeEbenezer({ [HEADER]: NEW_HEADER }),
  recognize: (text) =>
    [...text.matchAll(HEADER_LINE)].some(([, mark]) => OPENERS.includes(mark))
      ? 'certain'
      : undefined,
};
