export { CODES } from '../../../../generated/codes/simpledata';
