import { describe } from './checks';
import { YiniParseError } from './errors/parse-error';

const LARGEST_TAB_SIZE = 32;

let tabSize = 4;

/** The number last given to `setTabSize`; at first 4. */
export function getTabSize(): number {
  return tabSize;
}

/** Stores a number from 1 to 32 for `getTabSize`. Parsing ignores it. */
export function setTabSize(size: number): void {
  if (!Number.isInteger(size) || size < 1 || size > LARGEST_TAB_SIZE) {
    throw new YiniParseError({
      type: 'Internal-Error',
      typeKey: 'internal_error',
      sourceType: 'None/Ignore',
      message: `The tab size must be a whole number from 1 to ${LARGEST_TAB_SIZE}, not ${describe(size)}`,
    });
  }
  tabSize = size;
}
