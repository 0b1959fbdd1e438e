// What must hold of a reader and its writer on any input.
import { isSameData } from '../../src/core/data/access';
import type { Mode } from '../../src/core/diagnostics/diagnostic';
import { CONVERT_CODES, YiniError } from '../../src/core/diagnostics/yini-error';
import { formatNamed, type Format } from '../../src/formats/registry';
import { writeAs } from '../../src/formats/write';
import { cut, outcomeIn, shown } from './describe';
import type { Inputs } from './inputs';
import { readIn, type Reader, type Side } from './readers';
import { byLength, shortestOf } from './shortest';

const MOST_SHOWN = 3;

export interface Trial {
  readonly reader: Reader;
  readonly side: Side;
  readonly before?: Side;
  readonly inputs: Inputs;
}

/** Says what goes wrong with a text, if anything. */
type Check = (text: string) => string | undefined;

interface Loss {
  readonly description: string;
  /** Whether the writer said that its format cannot hold the data. */
  readonly isReasoned: boolean;
}

/** Lists the shortest inputs with an internal fault, or whose data is not written back. */
export function describeFaults(trial: Trial): string[] {
  const { reader, side, inputs } = trial;
  const list = (title: string, check: Check, mode: Mode): string[] => {
    const texts = [...inputs].flatMap(([text, { modes }]) =>
      modes.includes(mode) && check(text) ? text : [],
    );
    const lines = shortestOf(texts.sort(byLength), {
      inputs,
      grammar: side.grammar,
      wanted: MOST_SHOWN,
      traitOf: () => title,
      isLike: (_, shorter) => check(shorter) !== undefined,
    })
      .sort(byLength)
      .flatMap((text) => [`    ${shown(text, mode)}`, `      ${cut(`${check(text)}`)}`]);
    return lines.length === 0 ? [] : [`  ${title}:`, ...lines];
  };
  const internal = reader.modes.map((mode) =>
    list('Internal faults', internalFaultIn(side, mode), mode),
  );
  return [
    ...(internal.find((lines) => lines.length > 0) ?? []),
    ...list('Data that does not survive writing', lossIn(trial), 'lenient'),
  ];
}

function internalFaultIn(side: Side, mode: Mode): Check {
  return (text) => {
    const reading = readIn(side, text, mode);
    return reading.verdict === 'internal fault' ? outcomeIn(reading) : undefined;
  };
}

/** Some formats read more than they can write, so a reasoned refusal counts only for new data. */
function lossIn(trial: Trial): Check {
  const { side, before = side } = trial;
  const byData = new Map<string, Loss | undefined>();
  return (text) => {
    const { verdict, json } = readIn(side, text);
    if (verdict !== 'accepted') return undefined;
    if (!byData.has(json)) byData.set(json, lossOf(text, trial));
    const loss = byData.get(json);
    if (loss === undefined || (loss.isReasoned && readIn(before, text).json === json))
      return undefined;
    return `${json} ${loss.description}`;
  };
}

function lossOf(
  text: string,
  { reader: { format: name, options }, side }: Trial,
): Loss | undefined {
  const format = formatNamed(name) as Format;
  const { open } = format.load();
  const { data } = open(text, options);
  try {
    const written = writeAs(format, data, options, () => {});
    if (isSameData(open(written, options).data, data)) return undefined;
    const outcome = outcomeIn(readIn(side, written));
    return {
      description: `is written as ${shown(written)}: ${outcome}`,
      isReasoned: false,
    };
  } catch (error) {
    const isReasoned =
      error instanceof YiniError && error.code !== CONVERT_CODES['does-not-read-back'].code;
    return { description: `is not written: ${(error as Error).message}`, isReasoned };
  }
}
