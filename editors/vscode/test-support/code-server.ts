// A real VS Code with the built extension in it, served on this machine alone.
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const BUILD = join(__dirname, '../../../build');
const ENTRY = join(BUILD, 'code-server/out/node/entry.js');

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'files.autoSave': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'editor.minimap.enabled': false,
};

export class CodeServer {
  private process?: ChildProcess;

  /** All that VS Code writes goes to the folder `home`. */
  constructor(private readonly home: string) {}

  /** Gives the address of the editor. */
  async start(): Promise<string> {
    const { home } = this;
    mkdirSync(join(home, 'data/User'), { recursive: true });
    writeFileSync(join(home, 'data/User/settings.json'), JSON.stringify(SETTINGS));
    const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: '{}' };
    const command = [ENTRY, '--user-data-dir', join(home, 'data')];
    execFileSync(process.execPath, [...command, '--install-extension', join(BUILD, 'yini.vsix')], {
      env,
    });
    const off = ['telemetry', 'update-check', 'workspace-trust', 'proxy'].map(
      (part) => `--disable-${part}`,
    );
    this.process = spawn(
      process.execPath,
      [...command, '--bind-addr', '127.0.0.1:0', '--auth', 'none', ...off],
      {
        env,
        stdio: ['ignore', 'pipe', 'inherit'],
        // In a group of its own, so that `stop` reaches the processes that it starts.
        detached: true,
      },
    );
    const output = this.process.stdout!;
    for await (const line of createInterface(output)) {
      const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(line) ?? [];
      if (address === undefined) continue;
      setImmediate(() => output.resume());
      return address;
    }
    throw new Error('code-server did not start.');
  }

  async stop(): Promise<void> {
    if (this.process?.exitCode !== null) return;
    const exited = once(this.process, 'exit');
    process.kill(-this.process.pid!, 'SIGKILL');
    await exited;
  }
}
