export { CODES } from '../../../generated/codes/ini';
