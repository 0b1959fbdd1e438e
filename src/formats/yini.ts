import { kindOf } from './kit/write/admission';
import { unsupported } from '../core/diagnostics/yini-error';
import { isScalar, isValueObject } from '../core/data/value';
import { formatYini } from '../yini/write/formatter';
import { openYini } from '../yini/edit/open';
import { editionNamed } from '../yini/edition';
import { looksLikeYini } from '../yini/recognize';
import { writeYini, YiniWriter } from '../yini/write/writer';
import type { Codec } from './codec';

export const codec: Codec = {
  open: openYini,
  format: formatYini,
  write(data, { mode, spec, spread }) {
    const text = writeYini(data, { strict: mode === 'strict', spec });
    if (!spread?.size) return text;
    const { spreadOverLines } =
      require('./conversion/spread') as typeof import('./conversion/spread');
    return spreadOverLines(openYini(text, { spec, wantsPlaces: true }), data, spread);
  },
  comments: ({ spec }) => ({ opener: editionNamed(spec).spelt.LINE_COMMENT, mayFollowEntry: true }),
  canBeSection: isValueObject,

  admit:
    ({ spec }) =>
    (value, path) => {
      if (path.length === 0 && !isValueObject(value))
        throw unsupported('YINI', kindOf(value), path);
      const key = path.at(-1);
      // The writer knows what it cannot spell.
      const writer = new YiniWriter({ step: '', spec }, path);
      if (typeof key === 'string') writer.name(key);
      if (isScalar(value)) writer.value(value, '', 0);
      return value;
    },

  // Text without faults has been taken for YINI already, so this is about YINI with faults.
  recognize: (text) => (looksLikeYini(text) ? 'likely' : undefined),
};
