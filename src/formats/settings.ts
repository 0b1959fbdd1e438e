import type { Setting } from './codec';
import type { Format } from './registry';

/** What is wrong with the settings for a call that reads or writes these formats, if anything. */
export function faultWithSettings(
  formats: readonly Format[],
  settings: Readonly<Record<string, string>>,
): string | undefined {
  const known = settingsOf(formats);
  for (const [name, value] of Object.entries(settings)) {
    const setting = known.get(name);
    if (setting === undefined) {
      const titles = [...new Set(formats.map(({ title }) => title))].join(' or ');
      const offered =
        known.size === 0 ? 'there are none' : `there are: ${[...known.keys()].join(', ')}`;
      return `${JSON.stringify(name)} is no setting of ${titles}; ${offered}`;
    }
    if (setting.isCount && !/^[1-9]\d*$/.test(value))
      return `the setting ${name} takes a whole number of 1 or more, not ${JSON.stringify(value)}`;
    if (setting.choices && !setting.choices.includes(value)) {
      return `the setting ${name} takes ${setting.choices.join(', ')}, not ${JSON.stringify(value)}`;
    }
  }
  return undefined;
}

/** Where two formats have a setting of one name, the choices of both will do. */
function settingsOf(formats: readonly Format[]): Map<string, Setting> {
  const all = formats.flatMap((format) => Object.entries(format.load().settings ?? {}));
  const known = new Map<string, Setting>();
  for (const [name, setting] of all) {
    const others = known.get(name)?.choices ?? [];
    const choices = setting.choices && [...new Set([...others, ...setting.choices])];
    known.set(name, { ...setting, choices });
  }
  return known;
}
