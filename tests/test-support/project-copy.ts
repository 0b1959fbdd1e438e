import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ROOT = join(__dirname, '../..');
const FOLDERS = ['generated', 'grammar', 'spec-tests', 'src', 'tools'];
const FILES = ['Makefile', 'package-lock.json', 'package.json', 'tsconfig.json'];

/** The time limit of a step that generates or builds. */
export const SLOW = 300_000;

/** The project in a folder of its own, where a test can change the grammar. */
export class ProjectCopy {
  readonly root = fs.mkdtempSync(join(tmpdir(), 'yini-copy-'));

  constructor() {
    for (const part of [...FOLDERS, ...FILES])
      fs.cpSync(join(ROOT, part), join(this.root, part), { recursive: true });
    fs.symlinkSync(join(ROOT, 'node_modules'), join(this.root, 'node_modules'));
  }

  run(program: string, ...args: string[]) {
    return spawnSync(program, args, { cwd: this.root, encoding: 'utf8' });
  }

  /** The copy shares our node_modules, which make must not install anew. */
  make(...args: string[]) {
    return this.run('make', '-s', '-o', 'node_modules/.package-lock.json', ...args);
  }

  yini(...args: string[]) {
    return this.run(process.execPath, 'dist/cli.cjs', ...args);
  }

  /** The text of a file, with the first `before` in it replaced. */
  edited(file: string, before: string, after: string): string {
    const text = fs.readFileSync(join(this.root, file), 'utf8');
    expect(text).toContain(before);
    return text.replace(before, () => after);
  }

  edit(file: string, before: string, after: string): void {
    fs.writeFileSync(join(this.root, file), this.edited(file, before, after));
  }

  remove(): void {
    fs.rmSync(this.root, { recursive: true });
  }
}
