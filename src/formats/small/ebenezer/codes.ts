export { CODES } from '../../../../generated/codes/ebenezer';
