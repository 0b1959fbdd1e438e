// Merges defaults, files and variables, checks the result, and gives each fault its origin.
import { childOf, describeType, typeOf, valueAt } from '../core/data/access';
import type { Path } from '../core/data/path';
import { entriesOf, type Value } from '../core/data/value';
import { LIMIT_CODES } from '../core/diagnostics/fault';
import { DEFAULT_LIMITS } from '../core/limits';
import { CONFIG_CODES } from './codes';
import { atOrigin, hasErrors, ofVariable, worded, type Sourced } from './diagnostics';
import type { ReadFile } from './files';
import { Layers } from './layers';
import { copyOf, isMergeable } from './merge';
import type { Checker, SettingFault } from './schemas/checker';
import { SecretKeys } from './schemas/secret-keys';
import type { Environment } from './types';
import { VariableNames } from './variables/names';
import { isUnknown, Refusals } from './variables/refusals';
import { applyVariables, type Applied } from './variables/variables';

export interface Sources {
  readonly defaults?: Value;
  readonly files: readonly ReadFile[];
  readonly env?: Environment;
  readonly checker?: Checker;
  /** The most diagnostics to list. */
  readonly limit?: number;
}

export interface Resolved {
  /** It counts only if no diagnostic is an error. */
  readonly config: unknown;
  readonly layers: Layers;
  /** In the order of the layers, and of the text within a file. */
  readonly diagnostics: readonly Sourced[];
}

export function resolve(sources: Sources): Resolved {
  const { defaults = {}, files, env, checker, limit = DEFAULT_LIMITS.diagnostics } = sources;
  const under = Layers.ofDefaults(defaults).with(files.flatMap(({ layer }) => layer ?? []));
  const { layers, refusals }: Applied = env
    ? applyVariables(under, env, checker)
    : { layers: under, refusals: [] };
  const { config, faults } = checker?.check(layers) ?? {
    config: copyOf(layers.data),
    faults: changedTypesIn(layers.data, defaults, []).filter(
      ({ path }) => layers.at(path).source === 'file',
    ),
  };

  // While a file has errors, its values are a guess, and so is any claim that a key is not there.
  const broken = files.filter(({ diagnostics }) => hasErrors(diagnostics));
  const isCertain = ({ path }: SettingFault): boolean =>
    broken.length === 0 ||
    (layers.has(path) &&
      !isMergeable(valueAt(layers.data, path)) &&
      !broken.some(({ layer }) => layer === layers.at(path)));
  // With no prefix, every variable of the system would be unknown.
  const tellsUnknown = broken.length === 0 && env?.prefix !== '';

  const secrets = new SecretKeys(layers, checker);
  const told = faults
    .filter(isCertain)
    .map((fault) => (checker ? secrets.leftOutOf(fault) : fault));
  const toSet = variablesToSet(told, sources, layers.data);
  const reasons = new Refusals(new VariableNames(env?.prefix ?? ''), secrets, layers.data, checker);
  const diagnostics = [
    ...files.flatMap((file) => file.diagnostics),
    ...told.map((fault) => withVariableHelp(atOrigin(fault, layers), toSet.get(fault))),
    ...refusals
      .filter((refusal) => tellsUnknown || !isUnknown(refusal))
      .map((refusal) => ofVariable(refusal.variable, reasons.faultOf(refusal))),
  ];
  return { config, layers, diagnostics: limited(inOrder(diagnostics, sources), limit) };
}

/** With no schema the compiler takes the defaults' types, so a file that departs from them is told. */
function changedTypesIn(value: Value | undefined, byDefault: Value, path: Path): SettingFault[] {
  if (value === undefined || value === null || byDefault === undefined || byDefault === null)
    return [];
  if (isMergeable(value) && isMergeable(byDefault))
    return entriesOf(byDefault).flatMap(([key, inner]) =>
      changedTypesIn(childOf(value, key), inner, [...path, key]),
    );
  const [found, wanted] = [value, byDefault].map((each) => describeType(typeOf(each)));
  if (found === wanted) return [];
  return [{ code: CONFIG_CODES['changed-type'], path, details: { found, wanted } }];
}

/** For each fault of a missing key, what to set in the environment. */
function variablesToSet(
  faults: readonly SettingFault[],
  { env, checker }: Sources,
  data: Value,
): Map<SettingFault, string> {
  if (env === undefined) return new Map();
  const names = new VariableNames(env.prefix);
  const lacks = faults.flatMap((fault) => (fault.missing ? [{ fault, path: fault.missing }] : []));
  const keys = checker?.keysAt(
    lacks.map(({ path }) => path),
    data,
  );
  return new Map(
    lacks.map(({ fault, path }, index) => {
      const [key] = keys?.[index] ?? [];
      if (key === undefined) return [fault, names.nameOf(path)];
      return [fault, `its keys by variables such as ${names.nameOf([...path, key])}`];
    }),
  );
}

function withVariableHelp(sourced: Sourced, toSet: string | undefined): Sourced {
  if (toSet === undefined) return sourced;
  const { diagnostic } = sourced;
  const help = `${diagnostic.help}, or set ${toSet}`;
  return { ...sourced, diagnostic: { ...diagnostic, help } };
}

/** The defaults come first, then the files, then the variables by name. */
function inOrder(diagnostics: readonly Sourced[], { files, env }: Sources): Sourced[] {
  const names = [...files.map(({ name }) => name), ...Object.keys(env?.variables ?? {}).sort()];
  const ranks = new Map(names.map((name, rank) => [name, rank] as const).reverse());
  const rankOf = ({ diagnostic }: Sourced): number =>
    ranks.get(diagnostic.file ?? diagnostic.variable ?? '') ?? -1;
  const offsetOf = ({ diagnostic }: Sourced): number => diagnostic.range?.start.offset ?? 0;
  return diagnostics.toSorted((a, b) => rankOf(a) - rankOf(b) || offsetOf(a) - offsetOf(b));
}

function limited(diagnostics: Sourced[], limit: number): Sourced[] {
  const leftOut = diagnostics.slice(limit);
  if (leftOut.length === 0) return diagnostics;
  const details = { limit, count: leftOut.length };
  const closing = worded({ code: LIMIT_CODES['too-many-diagnostics'], details });
  const severity = hasErrors(diagnostics) ? 'error' : 'warning';
  return [...diagnostics.slice(0, limit), { ...leftOut[0], diagnostic: { ...closing, severity } }];
}
