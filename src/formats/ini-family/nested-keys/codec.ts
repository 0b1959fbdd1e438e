// The setting `keys=nested`: a view of a flat format, in which the dots and indexes of keys are levels.
import { isSameData } from '../../../core/data/access';
import { isScalar, isValueObject, objectFrom } from '../../../core/data/value';
import { Reporter } from '../../../core/diagnostics/reporter';
import {
  CONVERT_CODES,
  faultAt,
  unsupported,
  YiniError,
} from '../../../core/diagnostics/yini-error';
import { withPlacesOnDemand, type Opened } from '../../../core/editing/opened';
import type { Path } from '../../../core/data/path';
import { DEFAULT_LIMITS } from '../../../core/limits';
import type { Codec, FormatOptions } from '../../codec';
import { asText, kindOf, type Admit } from '../../kit/write/admission';
import { requireReadableDepth } from '../../kit/write/requirements';
import { NestedEditor } from './editor';
import { flattened, keyOfPath, pathOfKey } from './keys';
import { Levels } from './levels';

const UNSUPPORTED = CONVERT_CODES['unsupported-value'];

/** For a format that can spell any key and any text. */
export function withNestedKeys(flat: Codec, title: string): Codec {
  const isNested = ({ settings }: FormatOptions): boolean => settings?.keys === 'nested';
  const admit = nestedAdmission(title);
  return {
    ...flat,
    open(input, options) {
      const open = (text: string | Uint8Array): Opened => flat.open(text, options);
      return isNested(options) ? nested(open(input), options, open, admit) : open(input);
    },
    admit: (options) => (isNested(options) ? admit : flat.admit(options)),
    write: (data, options) =>
      flat.write(isNested(options) ? objectFrom(flattened(data, [])) : data, options),
    settings: {
      keys: {
        description: 'Whether the dots and indexes in keys are levels (default: flat)',
        choices: ['flat', 'nested'],
      },
    },
  };
}

function nested(
  flat: Opened,
  { limits = DEFAULT_LIMITS }: FormatOptions,
  openFlat: (text: string) => Opened,
  admit: Admit,
): Opened {
  const levels = new Levels(flat, limits.depth);
  const { data, faults } = levels;
  const reporter = new Reporter(flat.source, 'lenient', limits.diagnostics);
  for (const diagnostic of flat.diagnostics) reporter.add(diagnostic);
  for (const fault of faults) reporter.report(faultAt(fault, flat));
  const diagnostics = faults.length === 0 ? flat.diagnostics : reporter.finish();
  const opened = withPlacesOnDemand({ data, diagnostics, source: flat.source }, () => ({
    outline: levels.outline(),
    editor: new NestedEditor(data, flat, openFlat, admit),
    diagnostics,
  }));
  const pathMeant = (written: Path): Path =>
    written.flatMap((step) => (typeof step === 'number' ? step : pathOfKey(step)));
  // Not a spread, which would run the getters that make an outline or an editor on demand.
  return Object.assign(opened, { pathMeant });
}

function nestedAdmission(format: string): Admit {
  return (value, path, warn) => {
    const isRoot = path.length === 0;
    if (value === null || (isRoot && !isValueObject(value)))
      throw unsupported(format, kindOf(value), path);
    if (isRoot) return value;
    requireReadableDepth(format, value, path);
    if (!isSameData([...pathOfKey(keyOfPath(path))], [...path]))
      throw new YiniError(UNSUPPORTED, { path: [...path], variant: 'dotted' });
    if (isScalar(value)) return asText(value, format, path, warn);
    if (Object.keys(value).length > 0) return value;
    throw unsupported(format, Array.isArray(value) ? 'an empty list' : 'an empty object', path);
  };
}
