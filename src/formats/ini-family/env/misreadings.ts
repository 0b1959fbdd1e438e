// Who would not get an entry as it is meant. That is a warning, or an error if a shell would run it.
import type { Path } from '../../../core/data/path';
import { CONVERT_CODES, type DataFault } from '../../../core/diagnostics/yini-error';
import type { Opened, Written } from '../../../core/editing/opened';
import type { Source } from '../../../core/text/source';
import { CODES } from '../codes';
import { linesOf, type Line } from './lines';
import { audienceOf, DOTENV, misreadersOf, SHELL, type Reader } from './readers';
import { shellRuns, unclosedIn } from './shell';
import { runsOn } from './spelling';

const SHELLS_NAME = /^[A-Za-z_]\w*$/;
const REFUSED = CONVERT_CODES['unsupported-value'];
const MISREAD = CODES.misread;

/** A shell takes an entry of any other name for a command, though for none that exists. */
export function misreadingsOfKey(path: Path, named?: Reader): DataFault[] {
  if (SHELLS_NAME.test(String(path[0])) || !audienceOf(named).includes(SHELL)) return [];
  return named
    ? [{ code: REFUSED, path, details: { format: SHELL.title, what: 'a key of this name' } }]
    : [{ code: MISREAD, path, variant: 'key' }];
}

export function misreadingsOfValue(
  path: Path,
  text: string,
  spelling: string,
  named?: Reader,
): DataFault[] {
  const misreaders = misreadersOf(spelling, text, named);
  if (misreaders.includes(SHELL) && shellRuns(spelling))
    return [{ code: REFUSED, path, variant: 'run' }];
  return misreadBy(misreaders, path, 'value');
}

/** Judges an entry where an edit has left it. */
export function misreadingsIn(
  { source, data }: Opened,
  named: Reader | undefined,
): (written: Written) => DataFault[] {
  let lines: ReadonlyMap<string, Line> | undefined;
  return ({ path, part }) => {
    const line = (lines ??= linesOf(source)).get(String(path[0]));
    if (line === undefined) return [];
    if (part === 'name') return misreadingsOfKey(path, named);
    const text = (data as Record<string, string>)[path[0]];
    return [
      ...misreadingsOfKey(path, named),
      ...misreadingsOfValue(path, text, line.spelling, named),
      ...misreadBy(misreadersOfLayout(source, line, named), path, 'layout'),
      ...(audienceOf(named).includes(SHELL) ? fromLinesAbove(source, line, path, text) : []),
    ];
  };
}

function misreadersOfLayout(source: Source, line: Line, named: Reader | undefined): Reader[] {
  const { start, end } = source.lineAt(line.key.start);
  // Unless a shell is named, a file with Windows' line breaks is taken not to be meant for one.
  if (named === SHELL && source.text[end] === '\r') return [SHELL];
  if (runsOn(line)) return audienceOf(named).filter((reader) => reader !== DOTENV);
  const lead = source.text.slice(start === source.start ? 0 : start, line.key.start);
  return audienceOf(named).filter(
    (reader) => !reader.lead.test(lead) || !reader.separator.test(line.separator),
  );
}

/** Below a quote that is not closed, a shell sees our quotes inside out. */
function fromLinesAbove(source: Source, { key }: Line, path: Path, text: string): DataFault[] {
  const unclosed = unclosedIn(source.text.slice(0, source.lineAt(key.start).start));
  if (unclosed === undefined) return [];
  const details = { line: source.lineNumberAt(unclosed) };
  return [{ code: shellRuns(text) ? REFUSED : MISREAD, path, variant: 'unclosed', details }];
}

function misreadBy(readers: readonly Reader[], path: Path, variant: string): DataFault[] {
  if (readers.length === 0) return [];
  const titles = readers.map(({ title }) => title);
  const details = { readers: titles.join(', ').replace(/, (?!.*,)/, ' and ') };
  return [{ code: MISREAD, path, variant, details }];
}
