// The settings that an editor sends under `yini`. docs/editors.md lists them.
import { EDITIONS, type ReadOptions } from '../yini/options';

export interface EditorSettings {
  readonly edition?: ReadOptions['spec'];
  readonly mode?: ReadOptions['mode'];
  readonly schemas: readonly { readonly schema: string; readonly patterns: readonly string[] }[];
}

export const NO_SETTINGS: EditorSettings = { schemas: [] };

/** `auto` leaves a choice to the file and its folder. A faulty setting is left out, with a warning. */
export function editorSettingsIn(sent: unknown, warn: (message: string) => void): EditorSettings {
  const { edition, mode, schemas } = Object(sent) as Record<string, unknown>;
  const ignore = (name: string, wanted: string): undefined =>
    void warn(`The setting yini.${name} is ignored: it must be ${wanted}.`);
  const choice = <Word>(name: string, value: unknown, words: readonly Word[]): Word | undefined => {
    if ((value ?? 'auto') === 'auto') return undefined;
    return words.find((word) => word === value) ?? ignore(name, `one of auto, ${words.join(', ')}`);
  };
  const assigned = Object.entries(schemas ?? {}).map(([schema, patterns]) => ({
    schema,
    patterns: [patterns].flat(),
  }));
  const areSchemasSound =
    typeof (schemas ?? {}) === 'object' &&
    !Array.isArray(schemas) &&
    assigned.every(({ patterns }) => patterns.every((each) => each && typeof each === 'string'));
  if (!areSchemasSound) ignore('schemas', 'an object that gives each schema its file patterns');
  return {
    edition: choice('edition', edition, EDITIONS),
    mode: choice('mode', mode, ['lenient', 'strict'] as const),
    schemas: areSchemasSound ? assigned : [],
  };
}
