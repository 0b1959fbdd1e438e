// Written here, because the writer of smol-toml does not keep the order of keys.
import { kindOf, type Admit } from '../../kit/write/admission';
import { unsupported } from '../../../core/diagnostics/yini-error';
import { entriesOf, isValueObject, type Value, type ValueObject } from '../../../core/data/value';
import type { Layout } from '../../codec';
import { LONE_SURROGATE, requireNone, requireReadableDepth } from '../../kit/write/requirements';
import { doubleQuoted, exactly } from '../../kit/write/spelling';

const WIDTH = 100;
const INDENT = '    ';

export const admitToToml: Admit = (value, path) => {
  if (value === null || (path.length === 0 && !isValueObject(value)))
    throw unsupported('TOML', kindOf(value), path);
  if (typeof value === 'bigint' && BigInt.asIntN(64, value) !== value)
    throw unsupported('TOML', 'an integer beyond 64 bits', path);
  requireNone(LONE_SURROGATE, 'TOML', value, path);
  requireReadableDepth('TOML', value, path);
  return value;
};

/** TOML 1.0. Keys keep their order, so a table that stands before a plain value is written inline. */
export function writeToml(data: Value, { spread }: Layout): string {
  const blocks: string[] = [];

  function writeTable(table: ValueObject, name: string, isListItem: boolean): void {
    const entries = entriesOf(table);
    const plainCount = entries.findLastIndex(([, value]) => !takesHeaders(value)) + 1;
    const lines = entries
      .slice(0, plainCount)
      .flatMap(([key, value]) => linesOf(spellKey(key), value, spread));
    // The header of a table makes its parents too.
    if (isListItem) lines.unshift(`[[${name}]]`);
    else if (name !== '' && (plainCount > 0 || entries.length === 0)) lines.unshift(`[${name}]`);
    if (lines.length > 0) blocks.push(`${lines.join('\n')}\n`);

    for (const [key, value] of entries.slice(plainCount)) {
      const inner = name === '' ? spellKey(key) : `${name}.${spellKey(key)}`;
      for (const item of [value].flat()) writeTable(item as ValueObject, inner, item !== value);
    }
  }

  writeTable(data as ValueObject, '', false);
  return blocks.join('\n');
}

export function takesHeaders(value: Value): boolean {
  return Array.isArray(value)
    ? value.length > 0 && value.every(isValueObject)
    : isValueObject(value);
}

/** One line if that fits. Else a list gets a line for each item, and a table gets dotted keys. */
function linesOf(key: string, value: Value, spread: Layout['spread']): string[] {
  const line = `${key} = ${spell(value)}`;
  if (line.length <= WIDTH && !spread?.has(value)) return [line];
  if (Array.isArray(value) && value.length > 0)
    return [`${key} = [`, ...value.map((item) => `${INDENT}${spell(item)},`), ']'];
  // A long key is not repeated, which also bounds how often a deep value is spelled.
  const entries = isValueObject(value) && key.length < WIDTH / 2 ? entriesOf(value) : [];
  if (entries.length === 0) return [line];
  return entries.flatMap(([name, child]) => linesOf(`${key}.${spellKey(name)}`, child, spread));
}

function spell(value: Value): string {
  if (typeof value === 'string') return doubleQuoted(value);
  if (Array.isArray(value)) return `[${value.map(spell).join(', ')}]`;
  if (isValueObject(value)) {
    const entries = entriesOf(value).map(([key, child]) => `${spellKey(key)} = ${spell(child)}`);
    return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
  }
  if (Object.is(value, -0)) return '-0.0';
  return exactly(value).replace('Infinity', 'inf').replace('NaN', 'nan');
}

function spellKey(key: string): string {
  return /^[\w-]+$/.test(key) ? key : doubleQuoted(key);
}
