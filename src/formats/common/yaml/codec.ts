import type { Admit } from '../../kit/write/admission';
import type { Codec } from '../../codec';
import { libraryReader } from '../../kit/read/library-reader';
import { LONE_SURROGATE, requireNone, requireReadableDepth } from '../../kit/write/requirements';
import { printToString } from '../../print/printer';
import { YamlReader } from './reader';

const admitToYaml: Admit = (value, path) => {
  requireNone(LONE_SURROGATE, 'YAML', value, path);
  requireReadableDepth('YAML', value, path);
  return value;
};

export const codec: Codec = {
  open: libraryReader(YamlReader),
  admit: () => admitToYaml,
  write: (data) =>
    printToString((require('./writer') as typeof import('./writer')).yamlPrinter, data),
  comments: () => ({ opener: '#', mayFollowEntry: true }),
  // YAML 1.1 takes `1e3` and `0o17` for text, and `017` for octal.
  isMisread: (number) => !/^([-+]?(0|[1-9]\d*|\d+\.\d*([eE][-+]\d+)?)|0x[\da-fA-F]+)$/.test(number),
  settings: {
    documents: {
      description: 'With list, the data is a list that has an item for each document of the file',
      choices: ['one', 'list'],
      isForReading: true,
    },
  },
  // Almost any text is a YAML string, so only a document start, a mapping or a list counts.
  recognize(text, reads) {
    if (/^(?:[ \t]*(?:#.*)?\r?\n){0,200}(?:%YAML |---\s)/.test(text) && reads()) return 'likely';
    return /^(?:- |[^\s#=][^=\r\n]{0,200}?:(?: |$))/m.test(text) && reads()
      ? 'possible'
      : undefined;
  },
};
