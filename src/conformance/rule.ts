// The rule of the specification that a failed case is about.
import { ALL_CODES } from '../core/diagnostics/all-codes';
import { standingOf } from '../core/diagnostics/catalogue';
import { editionNamed } from '../yini/edition';
import type { EditionName } from '../yini/options';

export interface Rule {
  /** The section of the specification. A limit of ours has none. */
  readonly section?: string;
  readonly code?: string;
  readonly name?: string;
  readonly text: string;
  /** Where the input breaks it. */
  readonly line?: number;
}

/** The rule of the first diagnostic, each as `3:8 error YINI-4.3a`, whose code is one of ours. */
export function ruleCitedIn(diagnostics: readonly string[], spec?: EditionName): Rule | undefined {
  for (const diagnostic of diagnostics) {
    const [place, , cited] = diagnostic.split(' ');
    const known = ALL_CODES.find(({ code }) => code === cited);
    if (known === undefined) continue;
    const section = standingOf(known, 'section', editionNamed(spec).lineage);
    return { section, code: cited, name: known.name, text: known.rule, line: parseInt(place) };
  }
  return undefined;
}

/** For a case that cites no rule. A folder such as `07-numbers` is named after its section. */
export function ruleOfFolder(folder: string, isValid: boolean, spec?: EditionName): Rule {
  const [, section, topic] = /(?:^|\/)0*(\d+)-([^/]+)$/.exec(folder) ?? [];
  const verdict = isValid ? 'valid, and gives the data of the case' : 'not valid';
  const edition = spec ? editionNamed(spec).meanings.title : 'the default edition';
  const pointer = /(^|\/)editions(\/|$)/.test(folder)
    ? ' docs/editions.md lists the rules in which the editions differ, by section.'
    : '';
  return { section, name: topic, text: `In ${edition}, this text is ${verdict}.${pointer}` };
}
