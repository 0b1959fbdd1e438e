// Plain INI in an `.npmrc`, kept to the spellings that npm reads as we do. Its keys have dots.
import type { Member } from '../family-codec';
import { dialect as plain } from './plain';

export const dialect: Member = {
  ...plain,
  sectionDepth: 0,
  spellings: (text) => [...(/^["']/.test(text) ? [] : [text]), `"${text}"`, `'${text}'`],
  flawOf: ({ key, value, rest }) => (isMisread(key) || isMisread(value, rest) ? 'npm' : undefined),
};

/** npm cuts bare text at `;` or `#`. It sees quotes only at the end of a line, and tries JSON on them. */
function isMisread(spelling: string, rest = ''): boolean {
  if (!/^(["']).*\1$/s.test(spelling)) return /[;#]|\\\\/.test(spelling);
  if (rest.trim() !== '') return true;
  const text = spelling.slice(1, -1);
  return jsonOrText(spelling.startsWith("'") ? text : spelling) !== text;
}

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
