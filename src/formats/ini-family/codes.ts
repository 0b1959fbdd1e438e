import { INI } from '../../../grammar/codes.json';
import { codesOf } from '../../core/diagnostics/catalogue';

export const CODES = codesOf(INI);
