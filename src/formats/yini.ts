import { kindOf } from './kit/write/admission';
import { unsupported } from '../core/diagnostics/yini-error';
import { isValueObject } from '../core/data/value';
import { formatYini } from '../yini/write/formatter';
import { openYini } from '../yini/edit/open';
import { writeYini, YiniWriter } from '../yini/write/writer';
import type { Codec } from './codec';

export const codec: Codec = {
  open: openYini,
  format: formatYini,
  write: (data, { mode }) => writeYini(data, { strict: mode === 'strict' }),

  admit: () => (value, path) => {
    if (path.length === 0 && !isValueObject(value)) throw unsupported('YINI', kindOf(value), path);
    const key = path.at(-1);
    // The writer knows what it cannot spell.
    const writer = new YiniWriter({ step: '' }, path);
    if (typeof key === 'string') writer.name(key);
    if (typeof value === 'number' || typeof value === 'bigint') writer.value(value, '', 0);
    return value;
  },

  // Text without faults has been taken for YINI already, so this is about YINI with faults.
  recognize: (text) =>
    /^[ \t]*(@yini\b|\^[\^\d]*[ \t]+[\w`]|\/end[ \t]*$)/im.test(text) ? 'likely' : undefined,
};
