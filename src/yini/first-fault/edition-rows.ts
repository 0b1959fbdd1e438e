import written from '../../../grammar/first-fault.json';
import type { Edition } from '../edition';
import { compileRows, type FirstFault, type WrittenRows } from './rows';

const known = new WeakMap<Edition, FirstFault>();

/** The editions of the package work theirs out at the first stall, so that a sound text never pays. */
export function rowsOf(edition: Edition): FirstFault {
  const { grammar, meanings, codes, value } = edition;
  const rows =
    value?.firstFault ??
    known.get(edition) ??
    compileRows(written as WrittenRows, grammar.tables, meanings.spellings, codes);
  known.set(edition, rows);
  return rows;
}
