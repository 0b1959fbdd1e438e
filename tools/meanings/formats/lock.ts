// The fingerprint of each rule whose shape a format's code takes for granted.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { File } from '../../generate/modules';

const FILE = 'grammar/formats/fingerprints.lock.json';

/** By rule. */
export type Fingerprints = Readonly<Record<string, string>>;

export class Lock {
  private readonly byGrammar: Record<string, Fingerprints> = JSON.parse(
    readFileSync(join(__dirname, '../../..', FILE), 'utf8'),
  );

  /** `accepted` are the rules that the code has been made to suit, as they stand. */
  constructor(readonly accepted: readonly string[] = []) {}

  /** Takes in a grammar's fingerprints, and gives the rules that differ without being accepted. */
  update(grammar: string, fingerprints: Fingerprints): string[] {
    const locked = this.byGrammar[grammar] ?? {};
    this.byGrammar[grammar] = fingerprints;
    return Object.keys(fingerprints).filter(
      (rule) => fingerprints[rule] !== locked[rule] && !this.accepted.includes(rule),
    );
  }

  get file(): File {
    const rows = Object.entries(this.byGrammar).sort(([one], [other]) => (one < other ? -1 : 1));
    return [FILE, `${JSON.stringify(Object.fromEntries(rows), null, 2)}\n`];
  }
}
