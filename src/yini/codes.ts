export { CODES } from '../../generated/codes/yini';
