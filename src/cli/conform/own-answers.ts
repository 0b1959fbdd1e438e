// What our own reader and writer answer, in the terms of the protocols.
import { toolingCodeOf } from '../../compat/errors/legacy-codes';
import type { Answer } from '../../conformance/answer';
import { lineOf } from '../../conformance/case';
import { isError, withNotices } from '../../core/diagnostics/diagnostic';
import { renderDiagnostic } from '../../core/diagnostics/render';
import { YiniError } from '../../core/diagnostics/yini-error';
import { infinitiesIn } from '../../formats/common/json/losses';
import { jsonPrinter } from '../../formats/common/json/writer';
import { formatNamed, formatOfFile, YINI_FORMAT, type Format } from '../../formats/registry';
import type { ReadOptions } from '../../yini/options';
import { readYini } from '../../yini/reader';
import type { Call } from '../arguments/command';
import { jsonOf } from '../arguments/literals';
import { EXIT } from '../command-error';
import { nameOf, readBytes } from '../files/bytes';
import { readFile } from '../files/read-file';
import { readOptionsOf } from '../settings/read-options';

export function readersAnswer(path: string, call: Call): Answer {
  const flags = { ...call.flags, ignoresFolders: true };
  // The other commands turn away a file that looks binary, but a case must get its diagnostics.
  const file =
    (flags.from ?? formatOfFile(path)) === YINI_FORMAT
      ? { ...readYini(readBytes(path), readOptionsOf(flags, nameOf(path))), name: nameOf(path) }
      : readFile(path, { ...call, flags });
  const { data, diagnostics, source, name } = file;
  // `yini conform` reads the first line. The public suite looks for the code of `parseForTooling`.
  const stderr = withNotices(file)
    .map(
      (each) =>
        `${lineOf(each)} ${toolingCodeOf(each)}\n${renderDiagnostic(each, source, { fileName: name })}\n`,
    )
    .join('\n');
  if (diagnostics.some(isError)) return { exit: EXIT.fault, stdout: '', stderr };
  const [unheld] = jsonPrinter(4).check?.(data) ?? [];
  if (unheld) return refusalFor(unheld);
  const [unfit] = infinitiesIn(data);
  if (unfit) {
    const refusal = renderDiagnostic(unfit, source, { fileName: name });
    return { exit: EXIT.fault, stdout: '', stderr: `${stderr}${refusal}\n` };
  }
  return { exit: EXIT.success, stdout: `${jsonOf(data, 4)}\n`, stderr };
}

/** What `yini convert` prints for that JSON. */
export function writersAnswer(json: string, terms: Pick<ReadOptions, 'mode' | 'spec'>): Answer {
  const { convertTo } = require('../../formats/convert') as typeof import('../../formats/convert');
  const format = formatNamed('json') as Format;
  try {
    const input = Object.assign(format.load().open(json, {}), { format });
    const { text: stdout } = convertTo(YINI_FORMAT, input, terms);
    return { exit: EXIT.success, stdout, stderr: '' };
  } catch (error) {
    if (error instanceof YiniError) return refusalFor(error);
    throw error;
  }
}

function refusalFor({ code, message }: Pick<YiniError, 'code' | 'message'>): Answer {
  return { exit: EXIT.fault, stdout: '', stderr: `${code} ${message}\n` };
}
