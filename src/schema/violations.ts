// ajv lists the errors of every branch that it tried in one flat list. This gives them their tree.
import type Ajv from 'ajv';
import { _, Name, type CodeKeywordDefinition, type ErrorObject } from 'ajv';

export interface Violation extends ErrorObject {
  /** For a keyword that tries subschemas: what each try found. */
  readonly tries: readonly (readonly Violation[])[];
}

const TRYING_KEYWORDS = ['oneOf', 'anyOf', 'contains', 'propertyNames'];

/** The variables in which ajv's generated code lists and counts the errors so far. */
const ERROR_LIST = new Name('vErrors');
const ERROR_COUNT = new Name('errors');

/** Makes the error of each such keyword say how many errors ago each of its tries began. */
export function markTries(ajv: Ajv): void {
  for (const keyword of TRYING_KEYWORDS) {
    // Each instance of ajv has its own copy of a definition.
    const definition = ajv.getKeyword(keyword) as CodeKeywordDefinition;
    const { code, error } = definition;
    const startsOf = new WeakMap<object, Name>();
    definition.code = (context) => {
      const starts = context.gen.const('starts', _`[]`);
      startsOf.set(context, starts);
      const subschema = context.subschema.bind(context);
      context.subschema = (...given) => {
        context.gen.code(_`${starts}.push(${ERROR_COUNT})`);
        return subschema(...given);
      };
      code(context);
    };
    definition.error = {
      message: keyword,
      params(context) {
        const own = typeof error?.params === 'function' ? error.params(context) : _`{}`;
        const starts = startsOf.get(context);
        return _`{...${own}, triesAgo: ${starts}.splice(0).map((start) => ${ERROR_COUNT} - start)}`;
      },
    };
  }
}

/**
 * After each reference that fails, ajv copies all the errors so far: quadratic time for a long list
 * of faulty items. So a reference starts with none, and its own are appended.
 */
export function appendErrorsOfReferences(ajv: Ajv): void {
  const definition = ajv.getKeyword('$ref') as CodeKeywordDefinition;
  const { code } = definition;
  definition.code = (context) => {
    const { gen, allErrors } = context;
    // Inside `if` and `not`, the code that follows runs only for a reference that holds.
    if (!allErrors) return code(context);
    const earlier = gen.const('earlier', ERROR_LIST);
    const count = gen.const('count', ERROR_COUNT);
    gen.assign(ERROR_LIST, null).assign(ERROR_COUNT, 0);
    code(context);
    gen.if(_`${earlier} !== null`, () => {
      gen.forOf('error', _`${ERROR_LIST} || []`, (error) => gen.code(_`${earlier}.push(${error})`));
      gen.assign(ERROR_LIST, earlier).add(ERROR_COUNT, count);
    });
  };
}

export function violationsOf(errors: readonly ErrorObject[]): Violation[] {
  const violations: Violation[] = [];
  for (let index = errors.length - 1; index >= 0; index--) {
    const error = errors[index];
    const ago: number[] = error.params.triesAgo ?? [];
    const tries = ago.map((start, nth) =>
      violationsOf(errors.slice(index - start, index - (ago[nth + 1] ?? 0))),
    );
    index -= ago[0] ?? 0;
    // The error of an `if` only repeats that its `then` or `else` has some.
    if (error.keyword !== 'if') violations.push({ ...error, tries });
  }
  return violations.reverse();
}
