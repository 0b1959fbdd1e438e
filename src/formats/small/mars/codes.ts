export { CODES } from '../../../../generated/codes/mars';
