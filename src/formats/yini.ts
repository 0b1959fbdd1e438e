import { kindOf } from './kit/write/admission';
import { unsupported } from '../core/diagnostics/yini-error';
import { isValueObject } from '../core/data/value';
import { formatYini } from '../yini/write/formatter';
import { openYini } from '../yini/edit/open';
import { writeYini, YiniWriter } from '../yini/write/writer';
import type { Codec } from './codec';

const COMMENT_OPENER = '//';

export const codec: Codec = {
  open: openYini,
  format: formatYini,
  write(data, { mode, spec, spread }) {
    const text = writeYini(data, { strict: mode === 'strict' });
    if (!spread?.size) return text;
    const { spreadOverLines } =
      require('./conversion/spread') as typeof import('./conversion/spread');
    return spreadOverLines(openYini(text, { spec }), data, spread);
  },
  comments: () => ({ opener: COMMENT_OPENER, mayFollowEntry: true }),
  canBeSection: isValueObject,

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
