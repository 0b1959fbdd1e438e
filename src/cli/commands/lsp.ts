import { createConnection, MessageType, ShowMessageNotification } from 'vscode-languageserver/node';
import type { Workspace } from '../../lsp/analysis';
import { LanguageServer } from '../../lsp/server';
import { FORMATS } from '../../formats/registry';
import { pathOfUrl } from '../../schema/file-access';
import { NamedSchemas } from '../../schema/named-schemas';
import type { Call, Command } from '../arguments/command';
import { CommandError, type ExitCode } from '../command-error';
import { COUNT, type Flags } from '../arguments/flags';
import { modeOf } from '../settings/read-options';
import { FolderSettings } from '../settings/folder-settings';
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
  const mode = flags.mode || flags.strict || flags.lenient ? modeOf(flags) : 'auto';
  const settings = settingsOf(flags, flags.from ? [flags.from] : FORMATS);
  const connection = createConnection(process.stdin, process.stdout);
  const warn = (message: string): void =>
    void connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message,
    });
  new LanguageServer(connection, {
    options: { mode, spec: flags.spec, engine: flags.engine, settings },
    format: flags.from,
    schemas: new NamedSchemas(),
    disabledRules: lintSettingsReader(warn),
  }).listen();
  // The connection ends the process, with the exit code that the protocol asks for.
  return new Promise(() => {});
}

/** Reads the settings anew each time, so that a change counts at once. Of faulty ones it warns once. */
function lintSettingsReader(warn: (message: string) => void): Workspace['disabledRules'] {
  const told = new Set<string>();
  return (url) => {
    try {
      const isLocal = url.startsWith('file:///');
      return isLocal
        ? new FolderSettings(new Terminal({ silent: true })).disabledFor(pathOfUrl(url))
        : [];
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      if (!told.has(error.message)) warn(`${error.message}; yini lint says why`);
      told.add(error.message);
      return [];
    }
  };
}
