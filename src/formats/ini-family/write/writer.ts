// Admitted data as lines. A value over several lines counts as one here.
import { childOf } from '../../../core/data/access';
import type { Path } from '../../../core/data/path';
import { entriesOf, isScalar, type Value, type ValueObject } from '../../../core/data/value';
import { spaced, textOfLines } from '../../../core/text/lines';
import { OWN_VALUE } from '../dialect';
import { isOwnValue, isSection } from './admission';
import type { Speller } from './speller';

export function writeIni(speller: Speller, data: Value): string {
  return textOfLines(sectionLines(speller, [], data as ValueObject));
}

/** A section and those inside it, with an empty line between them. */
export function sectionLines(speller: Speller, path: Path, section: ValueObject): string[] {
  return spaced(paragraphsOf(speller, path, section));
}

/** The lines that give a value to a key, or to a step further down. */
export function entryLines(
  speller: Speller,
  steps: Path,
  value: Value,
  separator?: string,
): string[] {
  if (!isScalar(value)) {
    const children = Array.isArray(value) ? [...value.entries()] : entriesOf(value);
    return children.flatMap(([step, child]) =>
      entryLines(speller, [...steps, step], child, separator),
    );
  }
  if (value === true) return [speller.key(steps) as string];
  const [text, key] = [value as string, String(steps[0])];
  return [
    `${speller.key(steps)}${speller.assignment(text, { key, separator }) ?? speller.assignment(text, { key })}`,
  ];
}

function paragraphsOf(speller: Speller, path: Path, section: ValueObject): string[][] {
  const { dialect } = speller;
  const members = entriesOf(section).filter(([key]) => !isOwnValue(dialect, [...path, key]));
  const opensSection = ([key, value]: [string, Value]): boolean =>
    isSection(dialect, value, [...path, key]);
  const lines = members.flatMap((member) => {
    const [key, value] = member;
    if (!opensSection(member)) return entryLines(speller, [key], value);
    const own = isOwnValue(dialect, [...path, key, OWN_VALUE])
      ? childOf(value, OWN_VALUE)
      : undefined;
    return own === undefined ? [] : entryLines(speller, [key], own);
  });
  const inner = members
    .filter(opensSection)
    .flatMap(([key, value]) => paragraphsOf(speller, [...path, key], value as ValueObject));
  if (path.length === 0) return lines.length === 0 ? inner : [lines, ...inner];
  // The header of a subsection makes its parents too.
  if (lines.length === 0 && inner.length > 0) return inner;
  const indented = lines.map((line) => (dialect.indent ?? '') + line);
  return [[speller.header(path), ...indented], ...inner];
}
