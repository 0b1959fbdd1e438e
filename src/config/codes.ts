export { CODES as CONFIG_CODES } from '../../generated/codes/config';
