// What a POSIX shell makes of a `.env` file that it sources. Where in doubt, it is taken to run it.

/** Outside quotes, these end a word, so that what follows is a command or a file to write. */
const WORD_ENDS = ' \t\n;&|<>()';
/** An expansion that can hold a command. A plain `${NAME}` or `${NAME:-text}` cannot. */
const SUBSTITUTION = /`|\$[([\\]|\$\{(?!\w+(?::?-[\w ./:@-]*)?\})/y;
/** The lines below it are its text. `<<name>>` is a mere syntax error. */
const HERE_DOCUMENT = /<<[^<>\n]+$/my;
const COMMENT = /(?<=^|\s)#[^\n]*/y;

/** Whether, after `NAME=`, a shell would run some of a spelling, or take the next line for part of it. */
export function shellRuns(spelling: string): boolean {
  let quote = '';
  for (let at = 0; at < spelling.length; at++) {
    const character = spelling[at];
    if (character === quote) quote = '';
    else if (quote === "'") continue;
    else if (lengthAt(SUBSTITUTION, spelling, at) > 0) return true;
    else if (character === '\\' && ++at === spelling.length) return true;
    else if (quote === '"') continue;
    else if (WORD_ENDS.includes(character) || spelling.startsWith("$'", at)) return true;
    else if (character === "'" || character === '"') quote = character;
  }
  return quote !== '';
}

/** Where a shell meets a quote or the like in some whole lines, and does not find its end there. */
export function unclosedIn(lines: string): number | undefined {
  const open: { at: number; closer: string }[] = [];
  for (let at = 0; at < lines.length; at++) {
    const [character, closer] = [lines[at], open.at(-1)?.closer];
    if (character === closer) open.pop();
    else if (closer === "'") continue;
    else if (character === '\\' && ++at === lines.length - 1) return open.at(0)?.at ?? at - 1;
    else if (character === '`') open.push({ at, closer: '`' });
    else if (character === '(' && lines[at - 1] === '$') open.push({ at, closer: ')' });
    else if (character === '{' && lines[at - 1] === '$') open.push({ at, closer: '}' });
    else if (closer === '"') continue;
    else if (character === "'" || character === '"') open.push({ at, closer: character });
    else if (character === '<' && lengthAt(HERE_DOCUMENT, lines, at) > 0) return at;
    else if (character === '#') at += lengthAt(COMMENT, lines, at);
  }
  return open.at(0)?.at;
}

function lengthAt(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0].length ?? 0;
}
