import { grammar } from '../../../../generated/ini-systemd/grammar';
import { WORDS } from '../../../../generated/ini-systemd/meanings';
import type { Value } from '../../../core/data/value';
import type { Member } from '../family-codec';
import { cutAtNul } from '../flaws';

/** It takes back all that a setting has gathered, in other files too. */
const RESET = '';

/** The settings that gather their values. For any other, a lone empty value is only a value. */
const GATHERING = new RegExp(
  `^(${[
    '(Exec|Listen|Condition|Assert|SystemCall(?!Error)|IPAddress|SocketBind)[A-Z].*',
    '(Load|Set|Import)Credential.*',
    '.*(Paths|Directories|Environment|Images)',
    'On(Calendar|.*Sec)',
    'Path(Exists|ExistsGlob|Changed|Modified)',
    '(Runtime|State|Cache|Logs|Configuration)Directory',
    'Restrict(AddressFamilies|FileSystems|Namespaces|NetworkInterfaces)',
    'AmbientCapabilities|CapabilityBoundingSet|DeviceAllow|DirectoryNotEmpty|Documentation',
    'EnvironmentFile|.*ExitStatus|SupplementaryGroups|Symlinks|TemporaryFileSystem',
    'Alias|Also|RequiredBy|WantedBy|Address|DNS|Domains|NTP',
  ].join('|')})$`,
);

/** A new value goes after the last reset, unless it brings its own. */
function afterReset(key: string, old: Value, value: Value): Value {
  if (old === RESET && !GATHERING.test(key)) return value;
  const [olds, items] = [[old].flat(), [value].flat()];
  const kept = olds.slice(0, olds.lastIndexOf(RESET) + 1);
  return kept.length === 0 || items.includes(RESET) ? value : [...kept, ...items];
}

export const dialect: Member = {
  title: "systemd's INI",
  grammar,
  // It drops a byte order mark at the start of any line.
  flawOf: (spelling) => (spelling.line.startsWith('\uFEFF') ? 'blank' : cutAtNul(spelling)),
  sectionDepth: 1,
  rootEntries: 'ignored',
  repeatedKeys: 'listed',
  repeatedSection: () => 'merged',
  orderRules: [
    // A reset may take back other settings too, as `OnCalendar=` does every timer.
    { topicOf: ([section]) => section as string, isBarrier: ({ span }) => span.start === span.end },
    // Sockets are passed on, and the pieces of an input joined, in the order of the file.
    { topicOf: ([, key]) => /^(Listen|StandardInput(?=.))/.exec(key as string)?.[0] },
  ],
  comments: { opener: WORDS.COMMENT_MARK[0], mayFollowEntry: false },
  separator: '=',
  replacing: afterReset,
  spellings: (text) => [text],
};
