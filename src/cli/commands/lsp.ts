import { createConnection } from 'vscode-languageserver/node';
import { FORMATS } from '../../formats/registry';
import { LanguageServer } from '../../lsp/server';
import { UnusableSettings, type FolderRules } from '../../lsp/workspace';
import type { Call, Command } from '../arguments/command';
import { CommandError, type ExitCode } from '../command-error';
import { COUNT, type Flags } from '../arguments/flags';
import { modeOf } from '../settings/read-options';
import { FolderSettings, SETTINGS_FILE } from '../settings/folder-settings';
import { settingsOf } from '../files/open-file';
import { Terminal } from '../terminal';

const FLAGS = {
  stdio: { description: 'Changes nothing: there is no other transport' },
  // The protocol library reads this one from the command line itself.
  clientProcessId: { takes: COUNT, description: 'Stop when that process has ended' },
} satisfies Flags;

export const command: Command<typeof FLAGS> = {
  summary: 'Run the language server, on standard input and output',
  details:
    "An editor starts this. Without a mode flag, each file's marker or suffix picks its mode.",
  examples: {
    'yini lsp': 'Start the server',
    'yini lsp --strict': 'Read every file in strict mode',
  },
  flags: FLAGS,
  run,
};

function run({ flags }: Call<typeof FLAGS>): Promise<ExitCode> {
  const mode = flags.mode || flags.strict || flags.lenient ? modeOf(flags) : undefined;
  const settings = settingsOf(flags, flags.from ? [flags.from] : FORMATS);
  new LanguageServer((options) => createConnection(process.stdin, process.stdout, options), {
    options: { mode, spec: flags.spec, engine: flags.engine, settings },
    format: flags.from,
    settingsFile: SETTINGS_FILE,
    folderSettingsOf,
  }).listen();
  // The connection ends the process, with the exit code that the protocol asks for.
  return new Promise(() => {});
}

/** Reads the settings anew each time, so that a change counts at once. */
function folderSettingsOf(path: string): FolderRules {
  try {
    const folders = new FolderSettings(new Terminal({ silent: true }));
    return { disable: folders.of(path)?.disabledRules(), spec: folders.editionOf(path) };
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    throw new UnusableSettings(`${error.message}; yini lint says why`);
  }
}
