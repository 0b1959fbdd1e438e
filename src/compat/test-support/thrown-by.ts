import type { YiniParseError } from '../errors/parse-error';

export function thrownBy(work: () => unknown): YiniParseError {
  try {
    work();
  } catch (error) {
    return error as YiniParseError;
  }
  throw new Error('Nothing was thrown.');
}
