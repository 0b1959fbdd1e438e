// The shape of codes.json, as far as compiling relies on it.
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
