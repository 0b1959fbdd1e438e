// Whether the tools and the ports follow the editions that changed.
import type { CompiledEdition } from '../compile/compile';
import { agreementOf, rivalsOf } from '../mutants/ports';
import { findingsIn, type Finding } from '../mutants/trial';
import { TablePorts, type Language } from '../ports/agreement/edition-answers';
import { lackOf } from '../ports/agreement/ports';
import { cut, listed, shown } from './describe';
import { byGravity, type Example } from './impact';
import type { Findings } from './trials';

/** For each edition. The place of an input picks the edits that are made to it, so a few are repeated. */
const INPUTS = { most: 24, fewest: 8 };
const PORTS: Readonly<Record<Language, string>> = { python: 'Python', go: 'Go', java: 'Java' };

export interface Following {
  /** For the summary. */
  readonly tools: readonly string[];
  readonly ports: readonly string[];
  /** By edition: lines of the report. */
  readonly faults: ReadonlyMap<string, readonly string[]>;
}

interface Found {
  readonly name: string;
  readonly ofTools: readonly Finding[];
  readonly ofPorts: readonly Finding[];
}

/** Java reads by generated classes, so it can be asked only after generation. */
export async function followingOf(
  editions: readonly CompiledEdition[],
  findings: Findings,
  isGenerated: boolean,
): Promise<Following> {
  const trials = editions
    .map((edition) => ({ edition, inputs: inputsOf(edition.meanings.name, findings) }))
    .filter(({ inputs }) => inputs.length > 0);
  if (trials.length === 0) {
    const none = ['not run, since no input of YINI is read otherwise.'];
    return { tools: none, ports: none, faults: new Map() };
  }

  const lacks = (Object.keys(PORTS) as Language[]).map((language) => ({
    language,
    lack: language === 'java' && !isGenerated ? 'a run without ONLY' : lackOf(language),
  }));
  const present = lacks.flatMap(({ language, lack }) => (lack ? [] : language));
  const refusals = new Map<string, string>();
  const ports = new TablePorts(present);
  const ask = rivalsOf(ports, (language, refusal) => refusals.set(language, refusal));
  const found: Found[] = [];
  try {
    for (const { edition, inputs } of trials) {
      const padded = repeated(inputs, INPUTS.fewest);
      const [texts, modes] = [padded.map(({ text }) => text), padded.map(({ mode }) => mode)];
      // The ports start, or are built, while the tools run.
      const asked = present.length > 0 ? ask(edition, texts, modes) : [];
      const ofTools = findingsIn(edition, texts, modes);
      found.push({ name: edition.meanings.name, ofTools, ofPorts: await asked });
    }
  } finally {
    ports.close();
  }

  const inputs = trials.flatMap((trial) => trial.inputs);
  return {
    tools: [aboutTools(inputs, found)],
    ports: [
      ...aboutPorts(present, inputs, found, refusals),
      ...lacks.flatMap(({ language, lack }) =>
        lack ? about([language], `left out, since it needs ${lack}.`) : [],
      ),
    ],
    faults: new Map(
      found.map(({ name, ofTools, ofPorts }) => [name, [...ofTools, ...ofPorts].flatMap(describe)]),
    ),
  };
}

function aboutTools(inputs: readonly Example[], found: readonly Found[]): string {
  if (found.some(({ ofTools }) => ofTools.length > 0))
    return 'some do not follow the change. See the faults below.';
  const accepted = inputs.filter(({ after }) => after.verdict === 'accepted');
  return accepted.length === 0
    ? 'no input is newly accepted, so only stringify ran. What it writes reads back.'
    : `format, set and lint lose nothing on ${countOf(accepted)}.`;
}

function aboutPorts(
  present: readonly Language[],
  inputs: readonly Example[],
  found: readonly Found[],
  refusals: ReadonlyMap<string, string>,
): string[] {
  const differs = (language: Language): boolean =>
    found.some(({ ofPorts }) => ofPorts.some(({ promise }) => promise === agreementOf(language)));
  const agreeing = present.filter((each) => !refusals.has(each) && !differs(each));
  return [
    ...about(agreeing, `the same answers as the main reader on ${countOf(inputs)}.`),
    ...about(present.filter(differs), 'other answers. See the faults below.'),
    ...present.flatMap((each) =>
      refusals.has(each) ? about([each], cut(`${refusals.get(each)}`)) : [],
    ),
  ];
}

function about(languages: readonly Language[], words: string): string[] {
  return languages.length === 0
    ? []
    : [`${listed(languages.map((each) => PORTS[each]))}: ${words}`];
}

/** The examples of the report, and then other inputs that changed, the newly accepted ones first. */
function inputsOf(name: string, { groups, readers }: Findings): Example[] {
  const examples = groups
    .filter(({ names }) => names.includes(name))
    .flatMap(({ differences }) => differences.flatMap(({ examples: own }) => own));
  const changed = readers.flatMap((each) => (each.name === name ? each.changed : []));
  const all = [...examples, ...changed.sort(byGravity)];
  return [...new Map(all.map((each) => [each.text, each])).values()].slice(0, INPUTS.most);
}

function repeated(inputs: readonly Example[], fewest: number): Example[] {
  const length = Math.max(inputs.length, fewest);
  return Array.from({ length }, (_, index) => inputs[index % inputs.length]);
}

function countOf(inputs: readonly Example[]): string {
  const { size } = new Set(inputs.map(({ text }) => text));
  return `${size} changed ${size === 1 ? 'input' : 'inputs'}`;
}

function describe({ promise, text, detail }: Finding): string[] {
  return [
    `  It does not hold that ${promise}:`,
    ...(text === undefined ? [] : [`    ${shown(text)}`]),
    ...(detail === undefined ? [] : [`      ${cut(detail)}`]),
  ];
}
