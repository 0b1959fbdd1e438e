import { SCHEMA } from '../../grammar/schema.codes.json';
import { codesOf } from '../core/catalogue';

export const SCHEMA_CODES = codesOf(SCHEMA);
