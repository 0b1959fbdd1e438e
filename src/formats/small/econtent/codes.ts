export { CODES } from '../../../../generated/codes/econtent';
