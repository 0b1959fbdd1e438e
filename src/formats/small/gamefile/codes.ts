export { CODES } from '../../../../generated/codes/gamefile';
