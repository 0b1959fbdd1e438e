// The sets of a lexer, such as `[a-z_]`, with a little more or a little less in them.

type Range = readonly [first: number, last: number];

/** What authors ask to have in names, numbers, blanks and strings, or out of them. */
const WANTED = [...'\t\n -._$0a"\\\u007F\u00A0é'].map(codePointOf);
const ESCAPES: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };
const MEMBER = /\\u\{\w+\}|\\u\w{4}|\\.|./gsu;

export function largerSets(set: string): string[] {
  const ranges = rangesOf(set);
  const nextInLine = ranges.flatMap(([first, last]) => (first < last ? [first - 1, last + 1] : []));
  return [...new Set([...nextInLine, ...WANTED])]
    .filter((added) => added >= 0 && !holds(ranges, added))
    .map((added) => written([...ranges, [added, added]]));
}

export function smallerSets(set: string): string[] {
  const ranges = rangesOf(set);
  return ranges
    .flatMap(([first, last], index) => {
      const lost = new Set([first, last, ...WANTED.filter((each) => first < each && each < last)]);
      const without = (each: number): Range[] =>
        ranges.toSpliced(index, 1, [first, each - 1], [each + 1, last]).filter(([a, b]) => a <= b);
      return [...[...lost].map(without), ...(first < last ? [ranges.toSpliced(index, 1)] : [])];
    })
    .filter((rest) => rest.length > 0)
    .map(written);
}

/** ANTLR's lexer gives a set as one token. */
function rangesOf(set: string): Range[] {
  const members: string[] = set.slice(1, -1).match(MEMBER) ?? [];
  const ranges: Range[] = [];
  for (let at = 0; at < members.length; at++) {
    const first = valueOf(members[at]);
    if (members[at + 1] === '-' && at + 2 < members.length) at += 2;
    ranges.push([first, valueOf(members[at])]);
  }
  return ranges;
}

function valueOf(member: string): number {
  if (member.startsWith('\\u')) return parseInt(member.slice(2).replace('{', ''), 16);
  return codePointOf(member.startsWith('\\') ? (ESCAPES[member[1]] ?? member[1]) : member);
}

/** In either letter case, since ANTLR refuses a set that has a letter twice. */
function holds(ranges: readonly Range[], codePoint: number): boolean {
  const character = String.fromCodePoint(codePoint);
  return [character.toLowerCase(), character.toUpperCase()]
    .map(codePointOf)
    .some((each) => ranges.some(([first, last]) => first <= each && each <= last));
}

function written(ranges: readonly Range[]): string {
  const members = ranges.map((range) => [...new Set(range)].map(spelt).join('-'));
  return `[${members.join('')}]`;
}

function spelt(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  const escape = Object.keys(ESCAPES).find((letter) => ESCAPES[letter] === character);
  if (escape !== undefined || '\\]-'.includes(character)) return `\\${escape ?? character}`;
  if (character === ' ' || codePoint > 0xffff || !/[\p{C}\p{Z}]/u.test(character)) return character;
  return `\\u${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
}

function codePointOf(character: string): number {
  return character.codePointAt(0) as number;
}
