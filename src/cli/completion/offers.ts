// What a shell can offer, drawn from the declarations of the commands.
import type { CommandTable } from '../arguments/command';
import { FILE, GLOBAL_FLAGS, spellingsOf, type Flags } from '../arguments/flags';

/** The words that may stand in some place, or the names of files. */
export type Words = readonly string[] | 'files';

export interface FlagOffer {
  readonly spellings: readonly string[];
  readonly description: string;
  /** A switch has none. */
  readonly values?: Words;
}

export interface CommandOffer {
  readonly name: string;
  readonly summary: string;
  readonly flags: readonly FlagOffer[];
  readonly operands: Words;
}

export interface Offers {
  readonly globalFlags: readonly FlagOffer[];
  /** An alias counts as a command of its own. */
  readonly commands: readonly CommandOffer[];
}

export function offersOf({ GROUPS, commandNamed, aliasesOf }: CommandTable): Offers {
  const names = GROUPS.flatMap(([, group]) => group).flatMap((name) => [name, ...aliasesOf(name)]);
  const wordsFor = (operand?: string): Words => {
    const label = operand?.slice(1, -1);
    if (label === undefined || label === 'code') return [];
    if (label === 'command') return names;
    return label.includes('|') ? label.split('|') : 'files';
  };
  return {
    globalFlags: flagOffers(GLOBAL_FLAGS),
    commands: names.map((name) => {
      const { summary, flags = {}, operands = [] } = commandNamed(name);
      return { name, summary, flags: flagOffers(flags), operands: wordsFor(operands[0]) };
    }),
  };
}

function flagOffers(flags: Flags): FlagOffer[] {
  return Object.entries(flags).map(([name, flag]) => ({
    spellings: spellingsOf(name, flag),
    description: flag.description,
    values: flag.takes === FILE ? 'files' : flag.takes && (flag.takes.choices ?? []),
  }));
}

/** A text as one word, in quotes that bash, zsh and fish all know. */
export function quotedWord(text: string): string {
  return `'${text.replaceAll("'", `'"'"'`)}'`;
}
