// The one door to what a format knows of a file beside its data.
import { withPlacesOnDemand, type Opened } from '../../../core/editing/opened';
import { entriesOf, objectFrom, type Value, type ValueObject } from '../../../core/data/value';
import type { Codec, FormatOptions } from '../../codec';

/** The `open` and `settings` of a format whose setting `facts=true` changes what a read gives. */
export function withFacts(
  open: Codec['open'],
  description: string,
  enriched: (opened: Opened, options: FormatOptions) => Value,
): Required<Pick<Codec, 'open' | 'settings'>> {
  return {
    settings: { facts: { description, choices: ['true', 'false'] } },
    open(input, options) {
      const opened = open(input, options);
      if (options.settings?.facts !== 'true') return opened;
      // Facts stand nowhere in the text, so this reading cannot be edited.
      const { diagnostics, source } = opened;
      return withPlacesOnDemand({ data: enriched(opened, options), diagnostics, source }, () => ({
        outline: opened.outline,
        rules: opened.rules,
        diagnostics,
      }));
    },
  };
}

/** An object with more entries, except those that it has already or that have no value. */
export function withEntries(object: Value, more: Record<string, Value | undefined>): ValueObject {
  const added = Object.entries(more).filter(
    (entry): entry is [string, Value] =>
      entry[1] !== undefined && !Object.hasOwn(object as ValueObject, entry[0]),
  );
  return objectFrom([...entriesOf(object as ValueObject), ...added]);
}
