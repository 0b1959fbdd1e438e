/** The escapes of a grammar, both ways: a backslash and a letter for a character. */
export class Escapes {
  private readonly letters: ReadonlyMap<string, string>;
  private readonly escapable: RegExp;

  /** By letter, what each stands for. */
  constructor(private readonly characters: Readonly<Record<string, string>>) {
    const rows = Object.entries(characters);
    this.letters = new Map(rows.map(([letter, character]) => [character, letter]));
    this.escapable = new RegExp(anyOf(Object.values(characters)), 'gu');
  }

  /** A backslash before any other character stays. */
  read(text: string): string {
    if (!text.includes('\\')) return text;
    const { characters } = this;
    const arePaired = '\\' in characters;
    // A whole run at a time, since a call for each pair makes a long one slow.
    return text.replace(/(\\+)(.?)/gs, (_, run: string, letter: string) => {
      const before = run.slice(0, arePaired ? run.length >> 1 : -1);
      if (arePaired && run.length % 2 === 0) return before + letter;
      return before + (characters[letter] ?? `\\${letter}`);
    });
  }

  /** Escapes every character that has an escape, except those that are to stay. */
  write(text: string, staying = ''): string {
    return text.replace(this.escapable, (character) =>
      staying.includes(character) ? character : `\\${this.letters.get(character)}`,
    );
  }
}

function anyOf(characters: readonly string[]): string {
  const codes = [...characters.join('')].map((each) => `\\u{${each.codePointAt(0)?.toString(16)}}`);
  return `[${codes.join('')}]`;
}
