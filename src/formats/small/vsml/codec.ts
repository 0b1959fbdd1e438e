import { grammar, T } from '../../../../generated/vsml/grammar';
import type { AccessRules } from '../../../core/editing/opened';
import { grammarReader } from '../../kit/read/grammar-reader';
import { LineRecovery, type LineRules } from '../../kit/recovery/line-recovery';
import { Source } from '../../../core/text/source';
import { applyEdits, replace } from '../../../core/text/text-edit';
import type { Codec } from '../../codec';
import { CODES } from './codes';
import { VsmlEditor } from './editor';
import { VsmlListener } from './listener';
import { admitToVsml, writeVsml } from './writer';

const LINES: LineRules = {
  newline: T.NEWLINE,
  fillers: [T.CLOSE_BRACKET, T.SECTION_NAME, T.EQUALS],
  diagnose({ token, previous, expects }, rest) {
    if (expects(T.EQUALS)) return { code: CODES['missing-equals'], span: previous };
    if (token.type === T.EQUALS) return { code: CODES['missing-key'], span: token };
    const code = CODES['malformed-header'];
    if (token.type === T.INNER_BRACKET && previous.type !== T.CLOSE_BRACKET)
      return { code, span: token, variant: 'bracket' };
    if (expects(T.SECTION_NAME)) return { code, span: previous, variant: 'missingName' };
    if (!expects(T.CLOSE_BRACKET)) return { code, span: rest, variant: 'trailing' };
    return { code, span: previous, fix: { start: previous.end, end: previous.end, text: ']' } };
  },
};

const ACCESS: AccessRules = {
  missingCode: (path) => CODES[path.length === 1 ? 'missing-section' : 'missing-entry'],
  clashCode: (path) => CODES[path.length === 1 ? 'duplicate-section' : 'duplicate-key'],
  emptyPathCode: CODES['incomplete-edit'],
};

/** Drops the blanks that start or end a line. They are never data. */
function tidy(text: string): string {
  const source = new Source(text);
  const lines = Array.from({ length: source.lineCount }, (_, index) => source.line(index + 1));
  return applyEdits(
    text,
    lines.map((line) =>
      replace(line, source.slice(line).replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '')),
    ),
  );
}

export const codec: Codec = {
  open: grammarReader({
    grammar,
    invalidEncoding: CODES['invalid-encoding'],
    listener: (setting) => new VsmlListener(setting),
    recovery: ({ source }) => new LineRecovery(LINES, source),
    access: ({ data, outline }, { source, settings: { line } }) => ({
      editor: new VsmlEditor(
        { source, data, outline, admit: admitToVsml },
        line ? Number(line) : undefined,
      ),
      rules: ACCESS,
    }),
  }),
  admit: () => admitToVsml,
  write: writeVsml,
  format: tidy,
  settings: {
    line: {
      description: 'The line at which set adds a key or section, or that delete removes',
      isCount: true,
    },
  },
  // It looks like plain INI, and is told from that only by having no blank beside any =.
  recognize: (text, reads) =>
    /^[ \t]*\[/m.test(text) && !/^[^=\r\n#]*([ \t]=|=[ \t])/m.test(text) && reads()
      ? 'likely'
      : undefined,
};
