// The options that the library's functions share, and their checks.
import { badValue, checkString, choice } from '../compat/checks';
import { readSettingsOf } from '../compat/settings';
import type { FormatOptions } from '../formats/codec';
import { FORMATS, formatNamed, type Format } from '../formats/registry';
import { faultWithSettings } from '../formats/settings';
import type { InFormatOptions, TextOptions } from './option-types';

export function readOptionsOf(text: unknown, options: TextOptions): FormatOptions {
  checkString('text', text);
  const { mode, spec, bigIntegers, engine, limits } = readSettingsOf(options);
  return { mode, spec, bigIntegers, engine, limits };
}

export function formatOption(option: string, name: string | undefined): Format | undefined {
  const known = choice(
    option,
    name,
    FORMATS.map((format) => format.name),
  );
  return known === undefined ? undefined : formatNamed(known);
}

export function settingsFor(
  formats: readonly Format[],
  { settings }: InFormatOptions,
): InFormatOptions['settings'] {
  if (settings === undefined) return undefined;
  if (typeof settings !== 'object' || settings === null)
    throw badValue('settings', 'an object', settings);
  for (const [name, value] of Object.entries(settings)) checkString(`settings.${name}`, value);
  const fault = faultWithSettings(formats, settings);
  if (fault) throw new TypeError(fault);
  return settings;
}
