import { kindOf, type Admit } from './kit/write/admission';
import { unsupported } from '../core/diagnostics/yini-error';
import { isScalar, isValueObject, keysOf } from '../core/data/value';
import { formatYini } from '../yini/write/formatter';
import { openYini } from '../yini/edit/open';
import { editionNamed } from '../yini/edition';
import { looksLikeYini } from '../yini/recognize';
import { writeYini, YiniWriter } from '../yini/write/writer';
import type { Codec, FormatOptions } from './codec';

export const codec: Codec = {
  open: openYini,
  format: formatYini,
  write(data, { mode, spec, spread }) {
    // With no edition named, the text is for readers of RC.6 too, who know no command strings.
    const text = writeYini(data, {
      strict: mode === 'strict',
      spec,
      usesBlocks: spec !== undefined,
    });
    if (!spread?.size) return text;
    const { spreadOverLines } =
      require('./conversion/spread') as typeof import('./conversion/spread');
    return spreadOverLines(openYini(text, { spec, wantsPlaces: true }), data, spread);
  },
  comments: ({ spec }) => ({
    opener: editionNamed(spec).spelt.LINE_COMMENT,
    mayFollowEntry: true,
    hasShebang: true,
  }),
  canBeSection: isValueObject,

  admit: admitToYini,

  // Text without faults has been taken for YINI already, so this is about YINI with faults.
  recognize: (text) => (looksLikeYini(text) ? 'likely' : undefined),
};

function admitToYini({ mode, spec }: FormatOptions): Admit {
  let topSection: string | undefined;
  return (value, path) => {
    if (path.length === 0) {
      if (!isValueObject(value)) throw unsupported('YINI', kindOf(value), path);
      topSection = keysOf(value).find((name) => isValueObject(value[name]));
    }
    const key = path.at(-1);
    if (mode === 'strict' && path.length === 1 && key !== topSection) {
      const what = isValueObject(value) ? 'a second top section' : 'a member outside that section';
      throw unsupported('strict YINI, which has one top section,', what, path);
    }
    // The writer knows what it cannot spell.
    const writer = new YiniWriter({ step: '', spec }, path);
    if (typeof key === 'string') writer.name(key);
    if (isScalar(value)) writer.value(value, '', 0);
    return value;
  };
}
