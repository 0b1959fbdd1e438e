export { CODES } from '../../../../generated/codes/acorn';
