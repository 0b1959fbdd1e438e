// The format `ini`: the plain dialect, and those that the setting `dialect` chooses.
import { isSameData } from '../../core/data/access';
import { isError, type Diagnostic } from '../../core/diagnostics/diagnostic';
import { wordingOf } from '../../core/diagnostics/wording';
import { CONVERT_CODES } from '../../core/diagnostics/yini-error';
import type { Opened } from '../../core/editing/opened';
import type { Codec, FormatOptions } from '../codec';
import { CODES } from './codes';
import { dialect as forNpm } from './dialects/npm';
import { dialect as plain } from './dialects/plain';
import { familyCodec, type Member } from './family-codec';

/** In the order in which they are suggested: those that take fewer texts come first. */
const DIALECTS: Readonly<Record<string, () => { dialect: Member }>> = {
  python: () => require('./dialects/python'),
  systemd: () => require('./dialects/systemd'),
  git: () => require('./dialects/git'),
  mysql: () => require('./dialects/mysql'),
  php: () => require('./dialects/php'),
  editorconfig: () => require('./dialects/editorconfig'),
  desktop: () => require('./dialects/desktop'),
};

const HINTED = [CONVERT_CODES['malformed-input'], CONVERT_CODES['duplicate-key']];

/** A longer text is not read seven more times for the sake of a hint. */
const LONGEST_TRIED = 1 << 20;

const family = familyCodec(({ dialect: name = 'plain', keys, owner } = {}) => {
  if (name === 'plain') return owner === 'npm' ? forNpm : plain;
  const { dialect } = DIALECTS[name]();
  return keys === 'as-written' ? { ...dialect, lowerCased: undefined } : dialect;
});

export const codec: Codec = {
  ...family,
  open(input, options) {
    const opened = family.open(input, options);
    return options.settings?.dialect === undefined ? withHint(opened, options) : opened;
  },
  recognize: (text, reads) =>
    /^[ \t]*\[[^\]\r\n]+\]/m.test(text) && reads() ? 'possible' : undefined,
  settings: {
    dialect: {
      description: 'Read and write as this program does (default: by the name of the file)',
      choices: ['plain', ...Object.keys(DIALECTS)],
    },
    keys: {
      description:
        'Whether python, git and editorconfig turn keys to lower case (default: lower-case)',
      choices: ['lower-case', 'as-written'],
    },
  },
};

/** Has the errors of plain INI name the dialects that would read the text. */
function withHint(opened: Opened, options: FormatOptions): Opened {
  const { diagnostics, source } = opened;
  const isHinted = ({ code }: Diagnostic): boolean => HINTED.some((each) => each.code === code);
  if (source.text.length > LONGEST_TRIED || !diagnostics.some(isHinted)) return opened;
  const names = dialectsThatRead(source.text, options);
  if (names.length === 0) return opened;
  const { help } = wordingOf({
    code: CONVERT_CODES['malformed-input'],
    variant: 'dialect',
    details: { dialects: names.map((name) => `dialect=${name}`).join(' or ') },
  });
  // Not a spread, which would run the getters that make an outline or an editor on demand.
  return Object.assign(opened, {
    diagnostics: diagnostics.map((each) =>
      isHinted(each) ? { ...each, help: `${help}; or else ${each.help}` } : each,
    ),
  });
}

/** Those that take every line of a text, and have the fewest warnings about it. */
function dialectsThatRead(text: string, { limits }: FormatOptions): string[] {
  const isSkipped = (fault: Diagnostic): boolean =>
    isError(fault) || fault.code === CODES['ignored-text'].code;
  const readings = Object.keys(DIALECTS)
    .map((name) => {
      const settings = { dialect: name, keys: 'as-written' };
      const { data, diagnostics } = family.open(text, { limits, settings });
      return { name, data, diagnostics };
    })
    .filter(({ diagnostics }) => !diagnostics.some(isSkipped));
  const fewest = Math.min(...readings.map(({ diagnostics }) => diagnostics.length));
  const best = readings.filter(({ diagnostics }) => diagnostics.length === fewest);
  // Others would take Python's `key: value` for a bare key, and the lines of a value for entries.
  return best
    .filter(({ data }) => best[0].name !== 'python' || isSameData(data, best[0].data))
    .map(({ name }) => name);
}
