export { CODES } from '../../../../generated/codes/eve';
