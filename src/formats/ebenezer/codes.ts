import { EBENEZER } from '../../../grammar/codes.json';
import { codesOf } from '../../core/catalogue';

export const CODES = codesOf(EBENEZER);
