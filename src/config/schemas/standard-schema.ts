import { valueAt } from '../../core/data/access';
import { formatPath } from '../../core/data/path';
import { CONFIG_CODES } from '../codes';
import type { Layers } from '../layers';
import { isMergeable } from '../merge';
import type { StandardSchema } from '../types';
import type { Checker, SettingFault } from './checker';
import { SecretValues, type Saying } from './secret-values';
import { outcomeOf, pathOf, type Issue } from './standard-issues';
import { keysAskedFor } from './standard-keys';

export function isStandardSchema(schema: unknown): schema is StandardSchema {
  return typeof Object(schema)['~standard']?.validate === 'function';
}

export function standardChecker(schema: StandardSchema): Checker {
  return {
    check(layers) {
      const { value, issues } = outcomeOf(schema, layers.data);
      if (issues === undefined) return { config: value, faults: [] };
      const told = issues.length > 0 ? issues : [{ message: 'it does not fit the schema' }];
      const secrets = new SecretValues(layers, (data) =>
        (outcomeOf(schema, data).issues ?? []).map(sayingOf),
      );
      const reasonOf = (issue: Issue): string | undefined => secrets.safeWordsOf(sayingOf(issue));
      return {
        config: undefined,
        faults: told.flatMap((issue) => faultsOf(issue, layers, reasonOf)),
      };
    },
    trialFaults: (layers) =>
      (outcomeOf(schema, layers.data).issues ?? []).flatMap((issue) =>
        faultsOf(issue, layers, () => ''),
      ),
    keysAt: (paths, data) => keysAskedFor(schema, paths, data),
    // valibot would take a list for an object that has none of its keys.
    worthTrying(offers, { data }) {
      const keys = keysAskedFor(
        schema,
        offers.map(({ path }) => path),
        data,
      );
      return offers.map(({ readings }, index) =>
        readings.filter((reading) => keys[index].size === 0 || !Array.isArray(reading)),
      );
    },
  };
}

function faultsOf(
  issue: Issue,
  layers: Layers,
  reasonOf: (issue: Issue) => string | undefined,
): SettingFault[] {
  const path = pathOf(issue);
  const fault = { code: CONFIG_CODES['invalid-value'], path, isOfType: isOfType(issue) };
  // zod puts these at their object, but each key may come from a file of its own.
  if (issue.code === 'unrecognized_keys' && issue.keys)
    return issue.keys.map((name) => ({
      ...fault,
      variant: 'unknown',
      path: [...path, name],
      isOfKey: true,
      details: { name },
    }));
  const reason = reasonOf(issue);
  if (reason === undefined) return [{ ...fault, variant: 'withheld' }];
  const isMissing = !layers.has(path) && isMergeable(valueAt(layers.data, path.slice(0, -1)));
  return [
    { ...fault, details: { reason }, ...(isMissing && { variant: 'missing', missing: path }) },
  ];
}

function sayingOf(issue: Issue): Saying {
  const { code, type, message } = issue;
  const path = pathOf(issue);
  return { message, path, check: [code, type, formatPath(path)].map(String).join(' ') };
}

function isOfType({ code, kind, expected }: Issue): boolean {
  // 1.5 is no integer, but it would be no better as text.
  const isFraction = expected === 'int' || expected === 'integer';
  return (code === 'invalid_type' && !isFraction) || kind === 'schema' || code === 'domain';
}
