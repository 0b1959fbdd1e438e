/** The escapes of a grammar, both ways: a backslash and a letter for a character. */
export class Escapes {
  private readonly letters: ReadonlyMap<string, string>;
  private readonly pattern: RegExp;

  /** By letter, what each stands for. */
  constructor(private readonly characters: Readonly<Record<string, string>>) {
    const rows = Object.entries(characters);
    this.letters = new Map(rows.map(([letter, character]) => [character, letter]));
    const letters = rows.map(([letter]) => `\\u{${letter.codePointAt(0)?.toString(16)}}`);
    this.pattern = new RegExp(`\\\\([${letters.join('')}])`, 'gu');
  }

  /** A backslash before any other character stays. */
  read(text: string): string {
    if (!text.includes('\\')) return text;
    return text.replace(this.pattern, (_, letter: string) => this.characters[letter]);
  }

  /** Escapes every character that has an escape, except those that are to stay. */
  write(text: string, staying = ''): string {
    return Array.from(text, (character) => {
      const letter = this.letters.get(character);
      return letter === undefined || staying.includes(character) ? character : `\\${letter}`;
    }).join('');
  }
}
