import { grammar } from '../../../../generated/ini-git/grammar';
import { ESCAPES, WORDS } from '../../../../generated/ini-git/meanings';
import type { Value } from '../../../core/data/value';
import type { Outline } from '../../../core/editing/outline';
import type { Token } from '../../../core/engine/contract';
import type { Span } from '../../../core/text/source';
import { across, inside } from '../../../core/text/spans';
import type { Entries } from '../../kit/read/entries';
import { OWN_VALUE, ownersName } from '../dialect';
import { Escapes } from '../escapes';
import type { Member } from '../family-codec';
import { cutAtNul } from '../flaws';
import { IniListener, type Name } from '../read/listener';
import { Section } from '../read/statement';

/** Between quotes, a backslash also joins two lines. */
const escapes = new Escapes({ ...ESCAPES.ESCAPE_LETTER, '\n': '' });

const INCLUDES = ['include', 'includeif'];

class GitListener extends IniListener {
  private quotedName = '';

  override exitSectionName(span: Token): void {
    this.names.push({ name: ownersName(this.dialect, this.slice(span), 'section'), span });
  }

  exitSubsectionPart(part: Token): void {
    this.quotedName += this.pieceOf(part).meaning(this.slice(part), this.dialect);
  }

  exitSubsection(opener: Token, closer: Token): void {
    this.names.push({
      name: this.quotedName,
      span: inside(across(opener, closer), opener.end - opener.start, 1),
    });
    this.quotedName = '';
  }

  /** All that follows the first name is one subsection, dots and all. */
  override exitHeader(opener: Token, closer: Token): void {
    const [section, ...rest] = this.names;
    if (rest.length > 1) {
      const span = across(rest[0].span, rest[rest.length - 1].span);
      this.names = [section, { name: rest.map(({ name }) => name).join('.'), span }];
    }
    super.exitHeader(opener, closer);
  }

  /** `color.diff` may be set beside `color.diff.meta`, and before it or after it. */
  protected override subsection(parent: Section, name: Name, header: Span): Section {
    const earlier = parent.nodeOf(name.name);
    if (earlier === undefined || earlier instanceof Section)
      return super.subsection(parent, name, header);
    const section = new Section(header, name.span);
    section.put(OWN_VALUE, parent.object[name.name], earlier);
    parent.replace(name.name, section.object, section);
    return section;
  }

  protected override store(scope: Entries, name: string, value: Value, node: Outline): void {
    const earlier = scope.nodeOf(name);
    if (earlier instanceof Section) super.store(earlier, OWN_VALUE, value, node);
    else super.store(scope, name, value, node);
  }
}

export const dialect: Member = {
  title: "Git's INI",
  grammar,
  escapes,
  flawOf: cutAtNul,
  Listener: GitListener,
  sectionDepth: 2,
  rootEntries: 'refused',
  repeatedKeys: 'listed',
  repeatedSection: () => 'merged',
  bareKey: true,
  lowerCased: 'keys and sections',
  dottedNames: 'subsections',
  sharesNames: true,
  orderRules: [
    // An included file overrides what stands above it, and is overridden by what follows.
    {
      topicOf: () => '',
      isBarrier: ({ path }) => INCLUDES.includes(String(path[0]).toLowerCase()),
    },
    // Each subsection that matches a URL counts, in the order of the file.
    { topicOf: (path) => (path[0] === 'credential' ? (path.at(-1) as string) : undefined) },
  ],
  comments: { opener: WORDS.COMMENT_MARK[0], mayFollowEntry: false },
  separator: ' = ',
  indent: '\t',
  spellings: (text) => [escapes.write(text), `"${escapes.write(text)}"`],
  header: ([section, subsection]) =>
    subsection === undefined
      ? `[${section}]`
      : `[${section} "${escapes.write(String(subsection), '\t\n\b')}"]`,
  // `git config` itself never writes a bare key.
  edited: (value, old) => (value === true && old?.value !== true ? { value: 'true' } : undefined),
};
