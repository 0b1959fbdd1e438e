// Puts texts to adapters, and shrinks those on which one of them answers otherwise than we do.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { batchAdapter, FIRST_SHELL_EXIT, type Adapter } from '../../../src/cli/conform/adapters';
import { respellJson } from '../../../src/conformance/exact-json';
import { shrinkAsync } from '../../../src/conformance/sentences/shrink';
import type { Mode } from '../../../src/core/diagnostics/diagnostic';
import type { EditionName } from '../../../src/yini/options';

/** The first answer may have to wait for a compiler. */
export const ANSWER_SECONDS = 120;
const SHRINKING_MS = 60_000;
/** An adapter that has differed so often is asked no more, since most of it has one cause. */
const MOST_DIFFERENCES = 10;
const FIRST_ERROR = /^\d+:\d+ error [^\s:]+/m;

export interface Trial {
  readonly text: string;
  readonly mode: Mode;
  readonly spec?: EditionName;
}

export interface Outcome {
  readonly verdict: 'accepted' | 'refused' | 'failed';
  /** The data as `exactJsonOf` writes it, the first error, or why there is no verdict. */
  readonly detail?: string;
  /** Where the override names our first error, that of the rows, which is right too. */
  readonly byRows?: string;
}

export interface Difference extends Trial {
  readonly ours: Outcome;
  readonly theirs: Outcome;
}

export interface Result {
  readonly name: string;
  readonly tried: number;
  /** How many of those we accept. Only they can show a wrong value. */
  readonly accepted: number;
  readonly differences: readonly Difference[];
}

export type Reference = (bytes: Uint8Array, trial: Trial) => Outcome;

/** `commands` has, by name, each adapter's command for the batch protocol. They run side by side. */
export async function compare(
  commands: Readonly<Record<string, string>>,
  reference: Reference,
  trials: Iterable<Trial>,
): Promise<Result[]> {
  const folder = mkdtempSync(join(tmpdir(), 'yini-agreement-'));
  const rivals = Object.entries(commands).map(
    ([name, command]) => new Rival(name, command, join(folder, `${name}.yini`), reference),
  );
  try {
    for (const trial of trials) {
      const asked = rivals.filter(({ differences }) => differences.length < MOST_DIFFERENCES);
      if (asked.length === 0) break;
      const ours = reference(Buffer.from(trial.text), trial);
      await Promise.all(asked.map((rival) => rival.face(trial, ours)));
    }
    return rivals;
  } finally {
    for (const rival of rivals) rival.close();
    rmSync(folder, { recursive: true });
  }
}

class Rival implements Result {
  tried = 0;
  accepted = 0;
  readonly differences: Difference[] = [];
  private readonly adapter: Adapter;

  constructor(
    readonly name: string,
    command: string,
    private readonly path: string,
    private readonly reference: Reference,
  ) {
    this.adapter = batchAdapter(command, ANSWER_SECONDS);
  }

  async face(trial: Trial, ours: Outcome): Promise<void> {
    this.tried++;
    if (ours.verdict === 'accepted') this.accepted++;
    const difference = await this.differenceOn(trial, ours);
    if (difference) this.differences.push(await this.shrunk(difference));
  }

  close(): void {
    this.adapter.close();
  }

  /** The verdicts stay as they are, so that one fault does not shrink into another. */
  private async shrunk(difference: Difference): Promise<Difference> {
    const end = Date.now() + SHRINKING_MS;
    let shortest = difference;
    await shrinkAsync(difference.text, async (text) => {
      if (Date.now() > end) return false;
      const trial = { ...difference, text };
      const ours = this.reference(Buffer.from(text), trial);
      if (ours.verdict !== difference.ours.verdict) return false;
      const other = await this.differenceOn(trial, ours);
      if (other?.theirs.verdict !== difference.theirs.verdict) return false;
      shortest = other;
      return true;
    });
    return shortest;
  }

  private async differenceOn(trial: Trial, ours: Outcome): Promise<Difference | undefined> {
    const theirs = await this.outcomeOf(trial);
    const agrees =
      theirs.verdict === ours.verdict &&
      [ours.detail, ours.byRows ?? ours.detail].includes(theirs.detail);
    return agrees ? undefined : { ...trial, ours, theirs };
  }

  private async outcomeOf({ text, mode, spec }: Trial): Promise<Outcome> {
    // Some file systems write to the disk at once when a file is overwritten.
    rmSync(this.path, { force: true });
    writeFileSync(this.path, text);
    const reply = await this.adapter.ask({ input: this.path, mode, spec });
    if (typeof reply === 'string') return { verdict: 'failed', detail: reply.trim() };
    const { exit, stdout, stderr } = reply;
    if (exit >= FIRST_SHELL_EXIT) return { verdict: 'failed', detail: stderr.trim() };
    if (exit !== 0) return { verdict: 'refused', detail: FIRST_ERROR.exec(stderr)?.[0] };
    return { verdict: 'accepted', detail: stdout ? (respellJson(stdout) ?? stdout) : undefined };
  }
}
