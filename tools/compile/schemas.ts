// The shapes of codes.json and first-fault.json, as far as compiling relies on them.
import { LIMITS } from '../ports/tables';

const TEXT = { type: 'string' };
const VERDICT = { enum: ['error', 'warning', 'notice', 'allowed'] };
const SEVERITY = withFields({ lenient: VERDICT, strict: VERDICT });

const CODE = withFields(
  { code: TEXT, severity: SEVERITY, message: TEXT, help: TEXT },
  {
    editions: mapOf(withFields({}, { severity: SEVERITY })),
    variants: mapOf(withFields({}, { message: TEXT, help: TEXT })),
    tokens: { type: 'array', items: TEXT },
  },
);

export const CODES_SCHEMA = withFields({
  YINI: mapOf(CODE),
  LIMIT: { ...mapOf(CODE), required: LIMITS },
});

const FLAG = { type: 'boolean' };
const ROW = {
  ...withFields(
    {},
    { touches: FLAG, isLastCharacter: FLAG, overrules: FLAG, details: mapOf(TEXT) },
  ),
  additionalProperties: TEXT,
};

export const ROWS_SCHEMA = withFields({
  sets: mapOf(TEXT),
  brackets: mapOf(TEXT),
  rows: { ...mapOf({ type: 'array', items: ROW, minItems: 1 }), minProperties: 1 },
});

function withFields(required: object, optional: object = {}): object {
  return {
    type: 'object',
    required: Object.keys(required),
    properties: { ...required, ...optional },
  };
}

function mapOf(value: object): object {
  return { type: 'object', additionalProperties: value };
}
