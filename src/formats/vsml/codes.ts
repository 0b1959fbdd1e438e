import { VSML } from '../../../grammar/formats/vsml.codes.json';
import { codesOf } from '../../core/catalogue';

export const CODES = codesOf(VSML);
