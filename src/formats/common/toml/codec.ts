import type { Codec } from '../../codec';
import { libraryReader } from '../../kit/read/library-reader';
import { TomlReader } from './reader';
import { admitToToml, takesHeaders, writeToml } from './writer';

export const codec: Codec = {
  open: libraryReader(TomlReader),
  admit: () => admitToToml,
  write: writeToml,
  comments: () => ({ opener: '#', mayFollowEntry: true }),
  canBeSection: takesHeaders,
  hasDates: true,
  recognize(text, reads) {
    if (!reads()) return undefined;
    // What is valid in both has other types in INI, so only an INI that rules itself out settles it.
    const { codec: ini } =
      require('../../ini-family/codec') as typeof import('../../ini-family/codec');
    const isIniToo = (): boolean => ini.open(text, {}).diagnostics.length === 0;
    return ini.recognize(text, isIniToo) ?? 'likely';
  },
};
