import { SCHEMA } from '../../grammar/codes.json';
import { codesOf } from '../core/diagnostics/catalogue';

export const SCHEMA_CODES = codesOf(SCHEMA);
