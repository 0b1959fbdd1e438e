import type { Path } from '../data/path';
import { EDIT_CODES, YiniError } from '../diagnostics/yini-error';

/** An index, a key in JSON's quotes (for any key at all), a backticked key, or a bare one. */
const STEP = /\[(\d+)\]|\[("(?:[^"\\]|\\.)*")\]|(?:^|(?<!^)\.)(?:`([^`]*)`|([^.[\]`]+))/y;

/** Reads ``App.targets[0].`DB Config` ``. The empty path is the root. */
export function parsePath(text: string): Path {
  const path: (string | number)[] = [];
  const malformed = (): YiniError =>
    new YiniError(EDIT_CODES['malformed-path'], { details: { text } });
  for (STEP.lastIndex = 0; STEP.lastIndex < text.length;) {
    const step = STEP.exec(text);
    if (step === null) throw malformed();
    const [, index, quoted, backticked, bare] = step;
    try {
      path.push(index ? Number(index) : quoted ? JSON.parse(quoted) : (backticked ?? bare));
    } catch {
      throw malformed();
    }
  }
  return path;
}
