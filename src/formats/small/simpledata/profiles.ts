// The reserved words of rule 2.4.
import { WORDS } from '../../../../generated/simpledata/meanings';

const DEFAULT = ['boolean', 'bool', 'float', 'int', 'integer', 'string', 'char'];
const LANGUAGES = [
  { names: ['c++', 'cpp', 'cxx'], words: 'bool char typedef int default float double' },
  { names: ['python', 'python3', 'py'], words: 'None str int bool def async' },
];

function wordsOf(profile: string): string[] | undefined {
  if (profile === 'default') return DEFAULT;
  const selects = (name: string): boolean => profile === name || profile === name.toUpperCase();
  return LANGUAGES.find(({ names }) => names.some(selects))?.words.split(' ');
}

export function isKnownProfile(profile: string): boolean {
  return wordsOf(profile) !== undefined;
}

export function reservedWords(profile = 'default'): ReadonlySet<string> {
  return new Set([...WORDS.NULL_WORD, ...(wordsOf(profile) ?? DEFAULT)]);
}
