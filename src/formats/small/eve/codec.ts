import { grammar } from '../../../../generated/eve/grammar';
import { WORDS } from '../../../../generated/eve/meanings';
import { grammarReader } from '../../kit/read/grammar-reader';
import type { Written } from '../../../core/editing/opened';
import { textOfLines } from '../../../core/text/lines';
import type { Codec } from '../../codec';
import { firstContentLine } from '../../kit/read/first-line';
import { CODES } from './codes';
import { EveEditor } from './editor';
import { EveListener } from './listener';
import { EveRecovery } from './recovery';
import { admitToEve, isDefiner, writeEve } from './writer';

function defaultTemplate(): string {
  const definer = (name: string, word: string): string[] =>
    isDefiner(name) ? [`  ${WORDS.DEFINER_MARK[0]}${name} = ${word}`] : [];
  return textOfLines([
    '[',
    ...definer('Define', WORDS.NONE_WORD[0]),
    "  'Line1' :: 'Element1'",
    ...definer('Quit', 'Off'),
    '];',
  ]);
}

const open = grammarReader({
  grammar,
  invalidEncoding: CODES['invalid-encoding'],
  listener: (setting) => new EveListener(setting),
  recovery: ({ source }) => new EveRecovery(source),
  access: ({ data, outline, isLater }, { source }) => ({
    editor: new EveEditor({ source, data, outline, admit: admitToEve }, isLater),
    rules: { missingCode: () => CODES['missing-path'], clashCode: () => CODES['duplicate-name'] },
  }),
});

export const codec: Codec = {
  open(input, options) {
    const opened = open(input, options);
    const editor = (): EveEditor | undefined => opened.editor as EveEditor | undefined;
    // Not a spread, which would run the getters that make an outline or an editor on demand.
    return Object.assign(opened, {
      misreadings: ({ path }: Written) => editor()?.misreadingsAt(path) ?? [],
    });
  },
  admit: () => admitToEve,
  write: writeEve,
  recognize: (text) =>
    firstContentLine(text, ...WORDS.COMMENT_MARK, ...WORDS.SLASHES_MARK) === '[' &&
    /^[ \t]*\];/m.test(text)
      ? 'certain'
      : undefined,
  create: ({ settings }) => (settings?.template ? defaultTemplate() : writeEve({})),
  settings: { template: { description: 'What yini new puts in the file', choices: ['default'] } },
  addedExtension: '.eve',
  fileCodes: { noFolder: CODES['missing-folder'], exists: CODES['file-exists'] },
};
