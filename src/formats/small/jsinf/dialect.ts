import { grammar as dashes } from '../../../../generated/jsinf/grammar';
import { WORDS as HASH } from '../../../../generated/jsinf-hash/meanings';
import { WORDS as STAR } from '../../../../generated/jsinf-star/meanings';
import { WORDS } from '../../../../generated/jsinf/meanings';
import type { Grammar } from '../../../core/engine/contract';
import type { ListenerSetting } from '../../kit/read/data-listener';
import type { Setting } from '../../codec';

/** What the settings choose, for reading and writing alike. */
export interface Dialect {
  readonly grammar: Grammar;
  readonly defaultKey: string;
  readonly fence: string;
  readonly divider: string;
}

const [DEFAULT_FENCE] = WORDS.FENCE_CHARACTER;

/** The fence character is the grammar's to know, so each has an edition. */
const EDITIONS: Record<string, () => { grammar: Grammar }> = {
  [DEFAULT_FENCE]: () => ({ grammar: dashes }),
  [HASH.FENCE_CHARACTER[0]]: () => require('../../../../generated/jsinf-hash/grammar'),
  [STAR.FENCE_CHARACTER[0]]: () => require('../../../../generated/jsinf-star/grammar'),
};

export const SETTINGS: Record<string, Setting> = {
  'default-key': { description: 'The key of free text and fenced blocks (default: value)' },
  fence: {
    description: `The character of a fence (default: ${DEFAULT_FENCE})`,
    choices: Object.keys(EDITIONS),
  },
  divider: {
    description: 'What splits a header into a path (default: .)',
    choices: [...`.-/\\#$'" `],
  },
};

export function dialectOf(settings: ListenerSetting['settings'] = {}): Dialect {
  const { 'default-key': defaultKey = 'value', fence = DEFAULT_FENCE, divider = '.' } = settings;
  return { grammar: EDITIONS[fence]().grammar, defaultKey, fence: fence.repeat(3), divider };
}
