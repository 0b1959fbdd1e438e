// To MySQL, `-` and `_` are the same in an option's name, and letter case does not count in a group's.
import type { Path } from '../../../core/data/path';
import { isSamePath } from '../edit/statements';
import type { Unheeded } from '../flaws';
import type { Statement } from '../read/statement';

/** It only makes an unknown option no error. */
const LOOSE = /^loose-/;
const SWITCH = /^(skip|disable|enable)-/;

/** The entries of an option, or the place for it in a group that exists. */
export function optionsNamed(name: string, statements: readonly Statement[]): Path[] {
  const optionIn = (group: string): string | undefined =>
    name.slice(0, group.length + 1).toLowerCase() === `${group.toLowerCase()}.`
      ? name.slice(group.length + 1)
      : undefined;
  const found: Path[] = [];
  let place: Path | undefined;
  for (const { kind, path } of statements) {
    const option = kind === 'include' ? undefined : optionIn(String(path[0]));
    if (option === undefined) continue;
    if (kind === 'entry' && usualName(String(path[1])) === usualName(option)) found.push(path);
    if (kind === 'header' && !option.includes('.')) place = [path[0], option];
  }
  return found.length > 0 || place === undefined ? found : [place];
}

/** What an option sets: `skip-ssl` and `ssl` take each other back. */
export function settingOf(option: string): string {
  return usualName(option).replace(SWITCH, '');
}

export function unheededOption(key: Path, statements: readonly Statement[]): Unheeded | undefined {
  const meaningOf = ([group, option]: Path): string =>
    `${String(group).toLowerCase()}]${settingOf(String(option))}`;
  const meant = meaningOf(key);
  const last = statements.findLast(
    ({ kind, path }) => kind === 'entry' && meaningOf(path) === meant,
  );
  return last === undefined || isSamePath(last.path, key) ? undefined : 'later';
}

function usualName(option: string): string {
  return option.replaceAll('_', '-').replace(LOOSE, '');
}
