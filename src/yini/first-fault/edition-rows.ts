import written from '../../../grammar/first-fault.json';
import type { Edition } from '../edition';
import type { FirstFault } from './rows';
import { compileRows, type WrittenRows } from './written-rows';

const known = new WeakMap<Edition, FirstFault>();

/** The editions of the package work theirs out at the first stall, so that a sound text never pays. */
export function rowsOf(edition: Edition): FirstFault {
  let rows = edition.value?.firstFault ?? known.get(edition);
  if (rows === undefined) known.set(edition, (rows = compileRows(written as WrittenRows, edition)));
  return rows;
}
