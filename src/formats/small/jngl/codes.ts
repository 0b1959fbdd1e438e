export { CODES } from '../../../../generated/codes/jngl';
