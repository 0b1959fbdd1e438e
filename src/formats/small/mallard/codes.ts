export { CODES } from '../../../../generated/codes/mallard';
