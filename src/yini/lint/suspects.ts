// Rules about text that is valid, but probably does not mean what its author thinks. None has a fix.
import type { Fault } from '../../core/diagnostics/fault';
import { hashHexFault } from '../read/hidden-tokens';
import { endsLine } from '../lookahead';
import { outlineOf, SectionOutline } from '../places/outline';
import { T } from '../edition';
import type { Header, Member } from '../places/statements';
import { Speller } from '../write/speller';
import { LINT_CODES, type Subject } from './rule';

export function* caseOnlyDifferences({ source, statements, nodes }: Subject): Iterable<Fault> {
  const sections = [outlineOf(statements, source.start)];
  // The list grows while it is walked.
  for (const { children, members, headers } of sections) {
    for (const child of children.values())
      if (child instanceof SectionOutline) sections.push(child);
    yield* lookalikesAmong([...members, ...headers]);
  }
  for (const { node } of nodes) if (node.kind === 'object') yield* lookalikesAmong(node.entries);
}

function* lookalikesAmong(entries: readonly (Header | Member)[]): Iterable<Fault> {
  const firsts = new Map<string, Header | Member>();
  for (const entry of entries.filter(({ isDefined }) => isDefined)) {
    const first = firsts.get(entry.name.toLowerCase());
    if (first === undefined) {
      firsts.set(entry.name.toLowerCase(), entry);
      continue;
    }
    yield {
      code: LINT_CODES['case-only-difference'],
      span: entry.key,
      details: { name: entry.name, other: first.name },
      related: { span: first.key, message: 'the other is' },
    };
  }
}

export function* quotedLiterals({ source, nodes, lookahead }: Subject): Iterable<Fault> {
  const { edition } = lookahead;
  for (const { node } of nodes) {
    if (
      node.kind !== 'scalar' ||
      node.operands.length > 1 ||
      !edition.strings.has(node.operands[0].type)
    )
      continue;
    const text = edition.textOf(source.text, node.operands[0]);
    // "no" may be Norway, "1.10" a version, and a long run of digits an identifier.
    const isBoolean = [edition.spelt.TRUE_WORD, edition.spelt.FALSE_WORD].includes(
      text.toLowerCase(),
    );
    const isInteger =
      edition.typeOf(text) === T.NUMBER &&
      String(Number(text)) === text &&
      Number.isSafeInteger(Number(text));
    if (!isBoolean && !isInteger) continue;
    yield {
      code: LINT_CODES['quoted-literal'],
      span: node,
      details: { type: isBoolean ? 'a boolean' : 'a number' },
    };
  }
}

const PATH_START = /^([a-z]:|\\|\.\.?|~|%\w+%|\$\{?\w+\}?)\\/i;
const FILE_NAME = /^[^\s"']+\\[^\s\\]+\.\w{1,5}$/;
const PATH_NAME = /(path|dir|directory|folder|file|pattern|regexp?)s?$/i;

export function* escapesInRawStrings({
  source,
  nodes,
  lookahead: { edition },
}: Subject): Iterable<Fault> {
  const form = edition.forms[T.RAW_STRING];
  const mark = edition.forms[T.CLASSIC_STRING]?.escapes?.mark;
  if (form === undefined || mark === undefined) return;
  const usual = ['\n', '\t', '\r', mark].flatMap(
    (character) => Speller.of(edition).escapeOf(character) ?? [],
  );
  const [lineBreak, tab] = usual;
  for (const { node, parent } of nodes) {
    if (node.kind !== 'scalar' || (parent?.kind === 'member' && PATH_NAME.test(parent.name)))
      continue;
    for (const token of node.operands) {
      // A prefix says that the author knows the string is raw.
      if (token.type !== T.RAW_STRING || form.delimitersOf(source.slice(token)).prefix !== '')
        continue;
      const text = form.read(source.text, token);
      const marks = [];
      for (
        let at = text.indexOf(mark);
        at >= 0 && at < text.length - 1;
        at = text.indexOf(mark, at + 1)
      )
        marks.push({ at, escape: usual.find((each) => text.startsWith(each, at)) });
      const { at = 0, escape } =
        marks.find((each) => each.escape === lineBreak || each.escape === tab) ?? {};
      // Any other backslash speaks for a path or a pattern.
      if (escape === undefined || marks.some((each) => each.escape === undefined)) continue;
      if (PATH_START.test(text) || (text.length < 260 && FILE_NAME.test(text))) continue;
      const start = token.start + form.width + at;
      yield {
        code: LINT_CODES['escape-in-raw-string'],
        span: { start, end: start + escape.length },
        details: { what: escape === lineBreak ? 'a line break' : 'a tab' },
      };
    }
  }
}

export function* disabledHeaders({ statements, remarks, lookahead }: Subject): Iterable<Fault> {
  const isHeader = (start: number, end: number): boolean => {
    const mark = lookahead.edition.spellingAt('DISABLED_LINE', lookahead.source.text, start) ?? '';
    const scanner = lookahead.scanner(start + mark.length, undefined, end);
    const { headerStarts, names } = lookahead.edition;
    return (
      headerStarts.has(scanner.nextVisible().type) &&
      names.has(scanner.nextVisible().type) &&
      endsLine(scanner.nextVisible())
    );
  };
  const disabled = remarks.filter(
    ({ type, start, end }) => type === T.DISABLED_LINE && isHeader(start, end),
  );
  let section = 'the root';
  let passed = 0;
  let previousEnd = 0;
  for (const statement of statements) {
    while (disabled[passed]?.start < statement.start) passed++;
    const header = disabled[passed - 1];
    if (statement.kind === 'header') section = statement.name;
    if (statement.kind === 'member' && header?.start >= previousEnd) {
      const related = { span: statement.key, message: 'the first is' };
      yield { code: LINT_CODES['disabled-header'], span: header, details: { section }, related };
    }
    previousEnd = statement.end;
  }
}

export function* hashHexComments({ lookahead, statements, remarks }: Subject): Iterable<Fault> {
  let index = 0;
  for (const comment of remarks) {
    if (comment.type !== T.HASH_HEX_ITEM && comment.type !== T.HASH_HEX_VALUE) continue;
    while (statements[index]?.end <= comment.start) index++;
    const statement = statements[index];
    const isInValue = statement?.kind === 'member' && statement.value.start < comment.start;
    if (isInValue)
      yield { ...hashHexFault(lookahead, comment), code: LINT_CODES['hash-hex-comment'] };
  }
}
