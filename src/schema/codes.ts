import { SCHEMA } from '../../grammar/codes.json';
import { codesOf } from '../core/catalogue';

export const SCHEMA_CODES = codesOf(SCHEMA);
