import { withNotices } from '../../../src/core/diagnostics/diagnostic';
import { runOf } from '../../../src/core/engine/engines';
import { parseTreeOf } from '../../../src/core/engine/reference/parse-tree';
import { DEFAULT_LIMITS } from '../../../src/core/limits';
import { coloursOf } from '../../../src/formats/colours';
import { jsonPrinter } from '../../../src/formats/common/json/writer';
import { YINI_FORMAT } from '../../../src/formats/registry';
import type { EditionValue } from '../../../src/yini/edition-value';
import type { Question, SampleReading } from './jobs';
import { jsonColours } from './notation';

/** A tree takes far more memory than its text, and a worker has too small a stack to send a deep one. */
const LIMITS = { ...DEFAULT_LIMITS, inputBytes: 128 * 1024, depth: 64 };

export function readSample(
  { sample, mode, wantsTree }: Question<'sample'>,
  spec: EditionValue,
): SampleReading {
  const codec = YINI_FORMAT.load();
  const options = { spec, mode, limits: LIMITS };
  const opened = codec.open(sample, options);
  // With no check for what JSON cannot hold: a proposal may be about just such a value.
  let data = '';
  jsonPrinter(2).write(opened.data, (piece) => void (data += piece));
  data = data.trimEnd();
  const run = wantsTree && runOf((engine) => codec.open(sample, { ...options, engine }));
  const isPastLimit = opened.diagnostics.some(({ code }) => code.startsWith('LIMIT-'));
  return {
    data,
    dataColours: jsonColours(data),
    sampleColours: [...coloursOf(YINI_FORMAT, sample, options)],
    faults: withNotices(opened),
    tree: run && !isPastLimit ? parseTreeOf(run) : undefined,
  };
}
