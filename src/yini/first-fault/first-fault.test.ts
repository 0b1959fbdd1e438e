import { join } from 'node:path';
import { hasError, lineOf } from '../../conformance/case';
import { loadCases } from '../../conformance/file-access';
import { isError } from '../../core/diagnostics/diagnostic';
import { diagnose } from '../../core/diagnostics/wording';
import { editionNamed } from '../edition';
import { readToFirstFault } from '../first-fault';
import { EDITIONS } from '../options';
import { readYini } from '../reader';

const cases = loadCases(join(__dirname, '../../../spec-tests/yini')).filter(({ expected }) =>
  hasError(expected),
);

/** Every invalid case is read in each edition, whichever it was written for. */
function firstErrors(spec) {
  const edition = editionNamed(spec);
  return cases.flatMap(({ name, input, options }) => {
    const mode = options.mode === 'strict' ? 'strict' : 'lenient';
    const text = Buffer.from(input).toString();
    const { source, diagnostics } = readYini(text, { spec, mode });
    const main = diagnostics.find(isError);
    if (main === undefined || main.code.startsWith('LIMIT')) return [];
    const { error } = readToFirstFault(source, edition, mode);
    const details = { ...edition.spelt, ...error.details };
    const first = diagnose({ ...error, details }, 'error', source);
    return { name, main: lineOf(main), first: lineOf(first), message: first.message };
  });
}

describe.each([undefined, ...EDITIONS])('in the edition %s', (spec) => {
  const errors = firstErrors(spec);

  test('the rows give the first error of the main reader in 97% of the invalid cases', () => {
    const misses = errors.filter(({ main, first }) => main !== first);
    expect(errors.length).toBeGreaterThan(100);
    expect(misses.length > errors.length * 0.03 ? misses : []).toEqual([]);
  });

  test('no message keeps a placeholder', () => {
    expect(errors.filter(({ message }) => /\{[a-zA-Z_]{3,}\}/.test(message))).toEqual([]);
  });
});
