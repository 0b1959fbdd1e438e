// The two versions of JSON Schema: their keywords and their metaschemas.
import applicator from 'ajv/dist/refs/json-schema-2020-12/meta/applicator.json';
import content from 'ajv/dist/refs/json-schema-2020-12/meta/content.json';
import core from 'ajv/dist/refs/json-schema-2020-12/meta/core.json';
import format from 'ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json';
import metaData from 'ajv/dist/refs/json-schema-2020-12/meta/meta-data.json';
import unevaluated from 'ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json';
import validation from 'ajv/dist/refs/json-schema-2020-12/meta/validation.json';
import draft2020 from 'ajv/dist/refs/json-schema-2020-12/schema.json';
import ajvDraft07 from 'ajv/dist/refs/json-schema-draft-07.json';
import { childOf, withValueAt } from '../../core/data/access';
import type { Value } from '../../core/data/value';

export interface Dialect {
  /** The address of its metaschema. */
  readonly address: string;
  /** The keywords of the other dialect, which mean nothing in this one. */
  readonly foreignKeywords: readonly string[];
  readonly ignoresKeywordsBesideRef: boolean;
}

export const DRAFT_07: Dialect = {
  address: 'http://json-schema.org/draft-07/schema',
  foreignKeywords: [
    '$dynamicAnchor',
    '$dynamicRef',
    'dependentRequired',
    'dependentSchemas',
    'maxContains',
    'minContains',
    'prefixItems',
    'unevaluatedItems',
    'unevaluatedProperties',
  ],
  ignoresKeywordsBesideRef: true,
};

export const DRAFT_2020: Dialect = {
  address: 'https://json-schema.org/draft/2020-12/schema',
  foreignKeywords: ['additionalItems'],
  ignoresKeywordsBesideRef: false,
};

export const DIALECTS = [DRAFT_2020, DRAFT_07];

/** ajv's copy refuses an `enum` that is empty or repeats a value, which the draft allows. */
const draft07 = withValueAt(ajvDraft07 as object as Value, ['properties', 'enum'], {
  type: 'array',
});

const VOCABULARIES = [applicator, content, core, format, metaData, unevaluated, validation];

/** By address. A schema can refer to these although they are remote. */
export const METASCHEMAS = new Map([
  [DRAFT_07.address, draft07 as Value],
  ...[draft2020, ...VOCABULARIES].map((schema) => [schema.$id, schema as Value] as const),
]);

/** The dialect that `$schema` names, if it is one of ours. */
export function declaredDialectOf(schema: Value): Dialect | undefined {
  const declared = childOf(schema, '$schema');
  if (typeof declared !== 'string') return undefined;
  return DIALECTS.find(({ address }) => essenceOf(address) === essenceOf(declared));
}

function essenceOf(address: string): string {
  return address.replace(/^https?:|#$/g, '');
}
