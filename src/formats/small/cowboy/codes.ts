export { CODES } from '../../../../generated/codes/cowboy';
