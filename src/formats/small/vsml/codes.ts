export { CODES } from '../../../../generated/codes/vsml';
