import { createContext, Script } from 'node:vm';

/** The inputs are small, so work that takes this long will never end. */
const HANG_MS = 60_000;

/** Only a script can be stopped in the middle of a loop. */
const CALL = new Script('work()');
const watched = createContext();

/** The result of some work. Throws if it does not end. */
export function unlessHanging<Result>(work: () => Result): Result {
  watched.work = work;
  return CALL.runInContext(watched, { timeout: HANG_MS });
}
