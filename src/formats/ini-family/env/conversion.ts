// What an entry means beyond its data stays from `.env` to `.env`, and is lost on any other way.
import { childOf } from '../../../core/data/access';
import { entriesOf, type Value, type ValueObject } from '../../../core/data/value';
import type { Fault } from '../../../core/diagnostics/fault';
import { CONVERT_CODES, YiniError } from '../../../core/diagnostics/yini-error';
import type { Opened } from '../../../core/editing/opened';
import { textOfLines } from '../../../core/text/lines';
import type { Admit } from '../../kit/write/admission';
import { CODES } from '../codes';
import { linesOf, type Line } from './lines';
import { misreadingsOfKey, misreadingsOfValue } from './misreadings';
import { audienceOf, COMPOSE, misreadersOf, quoteOf, SHELL, type Reader } from './readers';
import { shellRuns } from './shell';
import { spellingOf } from './spelling';

/** Or the escape that keeps a `$` from being one. */
const REFERENCE = /\$[\w{($@*#?!-]|\\\$|`/;
const HOME = /(^|:)~/;

/** Writes data as a `.env` file, which may have come from one. */
export class EnvWriter {
  private readonly lines: ReadonlyMap<string, Line>;

  constructor(
    private readonly named: Reader | undefined,
    private readonly original: Opened | undefined,
  ) {
    this.lines = original ? linesOf(original.source) : new Map();
  }

  /** Adds to the family's admission what other readers would make of an entry. */
  admission(family: Admit): Admit {
    const { named } = this;
    return (value, steps, warn) => {
      const path = [...steps];
      const kept = path.length === 1 ? this.keptLine(String(path[0]), value) : undefined;
      if (kept) {
        if (named === undefined && shellRuns(kept.spelling))
          warn({ code: CODES.misread, variant: 'kept', path });
        return value;
      }
      const text = family(value, path, warn);
      if (typeof text !== 'string') return text;
      const faults = [
        ...misreadingsOfKey(path, named),
        ...misreadingsOfValue(path, text, spellingOf(text, named) as string, named),
      ];
      const error = faults.find(({ code }) => code.severity.lenient === 'error');
      if (error) throw YiniError.ofFaults([error]);
      faults.forEach(warn);
      return text;
    };
  }

  write(data: ValueObject): string {
    const lines = entriesOf(data).map(([key, text]) => {
      const lead = this.lines.get(key)?.exported ? 'export ' : '';
      const kept = this.keptLine(key, text);
      if (kept === undefined) return `${lead}${key}=${spellingOf(text as string, this.named)}`;
      // Without its blanks, `A = $B c` would be a command that it was not before.
      const separator = shellRuns(kept.spelling) ? kept.separator : '=';
      return lead + key + separator + kept.spelling.replace(/\r\n?/g, '\n');
    });
    return textOfLines(lines);
  }

  /** The original's entry, if another spelling could mean something else to one of its readers. */
  private keptLine(key: string, text: Value): Line | undefined {
    const line = this.lines.get(key);
    if (!line || typeof text !== 'string' || childOf(this.original?.data, key) !== text) return;
    const { spelling } = line;
    const isMisread = (each: string): boolean => misreadersOf(each, text).length > 0;
    const hasOwnEscapes = /['"\\]/.test(text) && isMisread(spelling) && !shellRuns(spelling);
    const fresh = spellingOf(text, this.named);
    const isKept = isExpanded(spelling) || hasOwnEscapes || fresh === undefined || isMisread(fresh);
    return isKept ? line : undefined;
  }
}

/** What another format cannot say of a text: each reference, and once for all, `export`. */
export function* lossesOf({ source, data }: Opened, named: Reader | undefined): Iterable<Fault> {
  const code = CONVERT_CODES['lossy-input'];
  const audience = audienceOf(named);
  if (!audience.includes(SHELL) && !audience.includes(COMPOSE)) return;
  const lines = [...linesOf(source).values()];
  const exported = lines.find((line) => line.exported)?.exported;
  if (exported && audience.includes(SHELL)) yield { code, variant: 'export', span: exported };
  for (const { key, spelling } of lines) {
    const text = childOf(data, source.slice(key)) as string;
    if (isExpanded(spelling) && misreadersOf(spelling, text, named).length > 0)
      yield { code, variant: 'reference', span: key };
  }
}

/** Whether a shell or Compose may put something else in place of a part. */
function isExpanded(spelling: string): boolean {
  const quote = quoteOf(spelling);
  if (quote === '') return REFERENCE.test(spelling) || HOME.test(spelling);
  return quote === '"' && REFERENCE.test(spelling);
}
