// Rules about text that is valid, but probably does not mean what its author thinks. None has a fix.
import { soleTokenType } from '../../core/engine/vocabulary';
import type { Fault } from '../../core/diagnostics/fault';
import { hashHexFault } from '../read/hidden-tokens';
import { endsLine } from '../recovery/lookahead';
import { outlineOf, SectionOutline } from '../places/outline';
import { readString } from '../read/strings';
import { T } from '../syntax';
import type { Header, Member } from '../places/statements';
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
  const { grammar, strings } = lookahead.syntax;
  for (const { node } of nodes) {
    if (node.kind !== 'scalar' || node.operands.length > 1 || !strings.has(node.operands[0].type))
      continue;
    const text = readString(source.text, node.operands[0]);
    // "no" may be Norway, "1.10" a version, and a long run of digits an identifier.
    const isBoolean = ['true', 'false'].includes(text.toLowerCase());
    const isInteger =
      soleTokenType(grammar, text) === T.NUMBER &&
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

export function* escapesInRawStrings({ source, nodes }: Subject): Iterable<Fault> {
  for (const { node, parent } of nodes) {
    if (node.kind !== 'scalar') continue;
    for (const token of node.operands) {
      // An R prefix says that the author knows the string is raw.
      if (token.type !== T.RAW_STRING || source.text[token.start].toLowerCase() === 'r') continue;
      const text = readString(source.text, token);
      const index = text.search(/\\[nt]/);
      const isNamedAsPath = parent?.kind === 'member' && PATH_NAME.test(parent.name);
      if (index < 0 || isNamedAsPath || PATH_START.test(text) || /\\[^nrt\\]/.test(text)) continue;
      if (text.length < 260 && FILE_NAME.test(text)) continue;
      const start = token.start + 1 + index;
      const what = text[index + 1] === 'n' ? 'a line break' : 'a tab';
      yield {
        code: LINT_CODES['escape-in-raw-string'],
        span: { start, end: start + 2 },
        details: { what },
      };
    }
  }
}

export function* disabledHeaders({ statements, remarks, lookahead }: Subject): Iterable<Fault> {
  const isHeader = (offset: number, end: number): boolean => {
    const scanner = lookahead.scanner(offset, undefined, end);
    const { headerStarts, names } = lookahead.syntax;
    return (
      headerStarts.has(scanner.nextVisible().type) &&
      names.has(scanner.nextVisible().type) &&
      endsLine(scanner.nextVisible())
    );
  };
  const disabled = remarks.filter(
    ({ type, start, end }) => type === T.DISABLED_LINE && isHeader(start + 2, end),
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

export function* hashHexComments({ source, statements, remarks }: Subject): Iterable<Fault> {
  let index = 0;
  for (const comment of remarks) {
    if (comment.type !== T.HASH_HEX_ITEM && comment.type !== T.HASH_HEX_VALUE) continue;
    while (statements[index]?.end <= comment.start) index++;
    const statement = statements[index];
    const isInValue = statement?.kind === 'member' && statement.value.start < comment.start;
    if (isInValue) yield { ...hashHexFault(source, comment), code: LINT_CODES['hash-hex-comment'] };
  }
}
