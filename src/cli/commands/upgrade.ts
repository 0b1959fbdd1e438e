import { basename } from 'node:path';
import { isError } from '../../core/diagnostics/diagnostic';
import { YiniError } from '../../core/diagnostics/yini-error';
import { YINI_FORMAT } from '../../formats/registry';
import { CODES } from '../../yini/codes';
import { EDITIONS, type EditionName } from '../../yini/options';
import { effectOn } from '../../yini/upgrade/effect';
import { upgradeYini } from '../../yini/upgrade/upgrade';
import type { Call, Command } from '../arguments/command';
import { choice, type Flags } from '../arguments/flags';
import { CommandError, UsageError, type ExitCode } from '../command-error';
import { findFiles } from '../files/find-files';
import { loadFile, openLoaded } from '../files/open-file';
import { RESHAPE_FLAGS, reshapeFiles, type Reshaped } from '../files/reshape';
import { SETTINGS_FILE } from '../settings/folder-settings';
import { folderSettingsOf } from '../settings/read-options';
import { quoted } from '../wording';

const FLAGS = {
  to: { takes: choice(EDITIONS), description: 'The edition to write' },
  ...RESHAPE_FLAGS,
} satisfies Flags;

type UpgradeCall = Call<typeof FLAGS>;

export const command: Command<typeof FLAGS> = {
  summary: 'Rewrite files for a newer edition of YINI, with the same data',
  details:
    "Takes files, folders and globs. The old edition is --spec, or the folder's, or the default. " +
    'A file with something that cannot be carried over is left as it is, and gives exit 1.',
  examples: {
    'yini upgrade app.yini --to rc7 --diff': 'Show what would change',
    'yini upgrade conf/ --to rc7 --write': 'Upgrade a folder in place',
    'yini upgrade app.yini --spec rc5 --to rc7': 'Print an RC.5 file as RC.7',
  },
  operands: ['<path...>'],
  flags: FLAGS,
  run,
};

function run(call: UpgradeCall): ExitCode {
  const { operands, flags, terminal } = call;
  const { to } = flags;
  if (to === undefined)
    throw new UsageError(`Missing flag --to <edition>, as in --to ${EDITIONS[0]}`);
  // The settings of a folder are always read in the default edition.
  const files = findFiles(operands, { recursive: true }).files.filter(
    ({ path }) => basename(path) !== SETTINGS_FILE,
  );
  const exit = reshapeFiles(files, call, {
    label: 'Not upgraded',
    reshape: (path) => upgraded(path, to, call),
  });

  const settings = new Set(
    flags.write ? files.flatMap(({ path }) => folderSettingsOf(flags).of(path) ?? []) : [],
  );
  for (const {
    path,
    files: { spec },
  } of settings)
    if (spec !== undefined && spec !== to)
      terminal.note(`${quoted(path)} still names the edition ${spec}; set its spec to "${to}"`);
  return exit;
}

function upgraded(path: string, to: EditionName, call: UpgradeCall): Reshaped {
  const { flags, terminal } = call;
  // With no mode given, a file that declares strict mode is not at fault for that.
  const hasMode = flags.mode ?? flags.strict ?? flags.lenient;
  const file = openLoaded(loadFile(path, hasMode ? flags : { ...flags, mode: 'auto' }), flags);
  const { name, source, format } = file;
  if (format !== YINI_FORMAT)
    throw new CommandError(`Cannot upgrade ${quoted(name)}: it is ${format.title}, not YINI`);
  try {
    // Bytes that could not be read have left the text incomplete.
    const isUnread = file.diagnostics.some(
      (each) =>
        isError(each) &&
        (each.name === CODES['invalid-encoding'].name || each.code.startsWith('LIMIT-input')),
    );
    if (isUnread) throw YiniError.ofErrors(file.diagnostics);
    const text = upgradeYini(source.text, { ...file.options, to });
    tellOfEffect({ file, text }, to, call);
    return { file, text };
  } catch (error) {
    if (!(error instanceof YiniError)) throw error;
    terminal.show(error.diagnostics, source, name);
    const reason = error.diagnostics.length > 0 ? 'it is left as it was' : error.message;
    throw new CommandError(`Cannot upgrade ${quoted(name)} to ${to}; ${reason}`);
  }
}

/** The other commands know nothing of an upgrade: they read the folder's edition, or the default. */
function tellOfEffect(
  { file, text }: Reshaped,
  to: EditionName,
  { flags, terminal }: UpgradeCall,
): void {
  const spec = folderSettingsOf(flags).editionOf(file.path);
  const { isChanged, isMisread } = effectOn({ ...file.options, spec }, file.source.text, text, to);
  const readers = `commands that read it in ${spec ? `the edition ${spec}` : 'the default edition'}`;
  const advice = `name the edition with --spec ${to}, or with spec = "${to}" under ^ Files in ${SETTINGS_FILE}`;
  const name = quoted(file.name);
  if (isChanged) {
    const cause = isMisread ? advice : `it keeps the data of the edition ${flags.spec ?? to}`;
    terminal.warn(`Warning: upgrading ${name} changes what is read by ${readers}; ${cause}`);
  } else if (isMisread) {
    terminal.note(`the upgraded ${name} is misread by ${readers}; ${advice}`);
  }
}
