// What must hold of the editing tools on any text at all.
import { outcomeOf } from '../../conformance/case';
import type { Random } from '../../conformance/sentences/random';
import { isSameData, valuesIn } from '../../core/data/access';
import { isError } from '../../core/diagnostics/diagnostic';
import { Document } from '../../core/editing/document';
import { tokensOf } from '../../core/engine/vocabulary';
import type { Path } from '../../core/data/path';
import { YiniError } from '../../core/diagnostics/yini-error';
import { Source } from '../../core/text/source';
import { isValueObject, type Value } from '../../core/data/value';
import { formatYini } from '../write/formatter';
import { fixYini, lintYini } from '../lint/lint';
import { isRemark } from '../places/comments';
import { openYini } from '../edit/open';
import type { ReadOptions } from '../options';
import { readYini } from '../reader';
import { editionNamed } from '../edition';

const VALUES: Value[] = [
  7,
  -1.5,
  true,
  null,
  'text',
  '"\'\n^ A\r',
  'one\ntwo',
  [1, [2]],
  { hex: 1, b: { c: [] } },
];
const NAMES = ['added', 'hex', '_', '1', 'two words'];
const FAIR_REFUSALS = ['shadowed-duplicate', 'name-taken', 'not-editable'];

/** The properties that do not hold for a text, which is read in lenient mode. */
export function brokenEditingProperties(
  text: string,
  options: Pick<ReadOptions, 'spec'>,
  random: Random,
): string[] {
  const broken: string[] = [];
  const check = (property: string, holds: () => boolean) => {
    try {
      if (!holds()) broken.push(property);
    } catch (error) {
      if (!(error instanceof YiniError && FAIR_REFUSALS.includes(error.ruleName)))
        broken.push(`${property}: ${error}`);
    }
  };
  const open = () => new Document('YINI', text, (input) => openYini(input, options));
  const jsonOf = (input: string, spec = options.spec) => outcomeOf(readYini(input, { spec })).json;
  const remarksOf = (input: string) =>
    [...tokensOf(editionNamed(options.spec).grammar, new Source(input))]
      .filter((token) => isRemark(token, editionNamed(options.spec)))
      .map(({ start, end }) => input.slice(start, end))
      .join('\n');

  check('a document reprints exactly', () => String(open()) === text);
  const { data, diagnostics } = readYini(text, options);
  if (diagnostics.some(isError)) {
    check('formatting refuses a text with errors', () => {
      try {
        formatYini(text, options);
        return false;
      } catch (error) {
        return error instanceof YiniError && error.diagnostics.length === diagnostics.length;
      }
    });
    return broken;
  }

  check('formatting keeps data and comments, and twice is once', () => {
    const formatted = formatYini(text, options);
    return (
      jsonOf(formatted) === jsonOf(text) &&
      remarksOf(formatted) === remarksOf(text) &&
      formatYini(formatted, options) === formatted
    );
  });
  check('fixing keeps the data, leaves nothing to fix, and leaves no old form', () => {
    const fixed = fixYini(text, options);
    const readsOldForms = options.spec === 'rc5';
    const modern = readYini(fixed, readsOldForms ? {} : options);
    return (
      !modern.diagnostics.some(isError) &&
      !(readsOldForms && modern.diagnostics.some(({ name }) => name === 'hash-hex')) &&
      isSameData(modern.data, data) &&
      lintYini(fixed, options).diagnostics.every(({ fix }) => !fix)
    );
  });

  // A document refuses an edit that does not read back as meant, so here it need only come through.
  const [path, value] = random.pick([[[], data] as [Path, Value], ...valuesIn(data)]);
  // In the edition rc5, `hex:1` cannot start a list, so that rename is rightly refused.
  const names = options.spec === 'rc5' ? NAMES.filter((name) => name !== 'hex') : NAMES;
  const [name, next] = [random.pick(names), random.pick(VALUES)];
  const inner = Array.isArray(value)
    ? [...path, value.length]
    : isValueObject(value)
      ? [...path, name]
      : undefined;
  const what = JSON.stringify([path, name, next]);
  if (inner) check(`add ${what}`, () => open().set(inner, next).has(inner));
  if (path.length === 0) return broken;
  check(`rename ${what}`, () =>
    open()
      .rename(path, name)
      .has([...path.slice(0, -1), name]),
  );
  check(`delete ${what}`, () => String(open().delete(path)) !== text);
  check(`set changes only the value ${what}`, () => {
    const { start, end } = open().rangeOf(path);
    const edited = String(open().set(path, next));
    return (
      inner !== undefined ||
      (edited.startsWith(text.slice(0, start.offset)) && edited.endsWith(text.slice(end.offset)))
    );
  });
  return broken;
}
