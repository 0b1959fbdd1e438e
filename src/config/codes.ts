import { CONFIG } from '../../grammar/codes.json';
import { codesOf } from '../core/diagnostics/catalogue';

export const CONFIG_CODES = codesOf(CONFIG);
