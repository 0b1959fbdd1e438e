// Every token that stands for a name or a value must have the kind of meaning that its role reads.
import type { Join } from './join';

export function requireTokenMeanings(join: Join): void {
  const { words, quoted, text } = join.file;
  const lacks = (token: string, field: string, line: string, advice: string): never =>
    join.lacksMeaning(token, join.sampleOf([{ rule: token }]), field, line, advice);

  for (const role of ['string', 'name', 'word', 'number'] as const) {
    for (const token of join.tokensWith(role).filter((each) => isLive(join, each))) {
      const isWord = token in words;
      if (role === 'word' && !isWord) {
        const advice = 'A word is true, false, null, or a number such as { "number": "Infinity" }.';
        lacks(token, 'words', `"${token}": ??`, advice);
      }
      if (
        role === 'number' &&
        isWord &&
        (words[token] === null || typeof words[token] !== 'object')
      )
        join.cannotRead(token, 'it stands among the numbers, but "words" makes it none.');
      if (role !== 'string' && (role !== 'name' || isWord)) continue;
      if (token in quoted || text.includes(token)) continue;
      const advice =
        `If it stands for its own text, as a date or a bare word does, add "${token}" to the list "text" in ` +
        `${join.sources.fileName}, and no more is needed.\nIf its text stands between quotes, give its prefix and quotes fragments.`;
      lacks(token, 'quoted', `"${token}": { "prefix": "??", "quotes": ["??"] }`, advice);
    }
  }
}

/** False for a token that the edition has switched off. Stops at one that the lexer never gives. */
function isLive({ lexer, sources, cannotRead }: Join, token: string): boolean {
  const { tokens, lexer: table } = sources.tables;
  if (table.matches.some(({ type }) => tokens[type] === token)) return true;
  if (!lexer.has(token) || lexer.shapesOf(token, { laps: 0 }).length === 0) return false;
  return cannotRead(
    token,
    'earlier rules of the lexer take every text that it matches. Move it above them, such as above NAME.',
  );
}
