export { CODES as SCHEMA_CODES } from '../../generated/codes/schema';
