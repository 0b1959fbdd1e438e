export { CODES } from '../../../../generated/codes/jsinf';
