import type { Codec } from './codec';
import { dialectOfFile, isEnvFile, isNpmFile } from './ini-family/file-names';
import { withPresets } from './presets';

export interface Format {
  readonly name: string;
  readonly title: string;
  /** In lower case, the usual one first. */
  readonly extensions: readonly string[];
  /** Whether `set`, `rename` and `delete` change its files in place. */
  readonly isEditable: boolean;
  /** Loads the format's code, which until then costs nothing. */
  load(): Codec;
}

function format(
  name: string,
  title: string,
  extensions: string,
  load: () => { codec: Codec },
  isEditable = true,
): Format {
  return { name, title, extensions: extensions.split(' '), isEditable, load: () => load().codec };
}

const CONVERTED_ONLY = false;

// prettier-ignore
export const FORMATS: readonly Format[] = [
  format('yini', 'YINI', '.yini', () => require('./yini')),
  format('json', 'JSON', '.json .jsonc', () => require('./common/json/codec'), CONVERTED_ONLY),
  format('yaml', 'YAML', '.yaml .yml', () => require('./common/yaml/codec'), CONVERTED_ONLY),
  format('toml', 'TOML', '.toml', () => require('./common/toml/codec'), CONVERTED_ONLY),
  format('xml', 'XML', '.xml', () => require('./common/xml/codec'), CONVERTED_ONLY),
  format('ini', 'INI', '.ini', () => require('./ini-family/codec')),
  format('env', 'dotenv', '.env', () => require('./ini-family/dialects/env')),
  format('properties', 'Java properties', '.properties', () => require('./ini-family/dialects/properties')),
  format('acorn', 'ACORN', '.nut .iwml', () => require('./small/acorn/codec')),
  format('cowboy', 'Cowboy', '.cowboy', () => require('./small/cowboy/codec')),
  format('ebenezer', 'Ebenezer', '.acc', () => require('./small/ebenezer/codec')),
  format('econtent', 'Extended Content', '.econtent', () => require('./small/econtent/codec')),
  format('eve', 'EVE', '.eve', () => require('./small/eve/codec')),
  format('gamefile', 'Game file', '.gamefile', () => require('./small/gamefile/codec')),
  format('jngl', 'JNGL', '.jngl', () => require('./small/jngl/codec')),
  format('jsinf', 'JSINF', '.jsinf', () => require('./small/jsinf/codec')),
  format('mallard', 'Mallard', '.mld', () => require('./small/mallard/codec')),
  format('mars', 'Mars File', '.mfc', () => require('./small/mars/codec')),
  format('simpledata', 'SimpleData', '.simpdat', () => require('./small/simpledata/codec')),
  format('vsml', 'VSML', '.vsml', () => require('./small/vsml/codec')),
];

export const [YINI_FORMAT] = FORMATS;

export function formatNamed(name: string): Format | undefined {
  return FORMATS.find((known) => known.name === name.toLowerCase().replace(/^yml$/, 'yaml'));
}

/** By a well-known name, which may bring a dialect with it, or else by the extension. */
export function formatOfFile(fileName: string): Format | undefined {
  const dialect = dialectOfFile(fileName);
  if (dialect) return iniWith({ dialect });
  if (isNpmFile(fileName)) return iniWith({ owner: 'npm' });
  return formatOfExtension(fileName) ?? (isEnvFile(fileName) ? formatNamed('env') : undefined);
}

/** Whether a search for the files of a format takes this one. A dialect adds its well-known names. */
export function isFileOf(format: Format, fileName: string, dialect?: string): boolean {
  const own = dialectOfFile(fileName);
  if (format.name !== 'ini') return formatOfFile(fileName) === format;
  return own && dialect && dialect !== 'plain'
    ? own === dialect
    : formatOfExtension(fileName) === format;
}

/** A format that is to be written, in the dialect of a model if that is of the same format. */
export function inDialectOf(model: Format | undefined, format: Format): Format {
  return model?.name === format.name ? model : format;
}

function formatOfExtension(fileName: string): Format | undefined {
  const lowerCase = fileName.toLowerCase();
  return FORMATS.find(({ extensions }) =>
    extensions.some((extension) => lowerCase.endsWith(extension)),
  );
}

/** INI whose settings have other defaults. */
export function iniWith(presets: Readonly<Record<string, string>>): Format {
  const ini = formatNamed('ini') as Format;
  return { ...ini, load: () => withPresets(ini.load(), presets) };
}
