import { badValue } from '../compat/checks';
import { fromJavaScript } from '../core/data/from-javascript';
import { urlOfPath } from './file-access';
import { Schema } from './schema';
import { parseSchemaFile, readSchemaFile } from './schema-file';

/** The schema that a program gives as data, as text, or only by its path. */
export function givenSchema(given: unknown, path?: string): Schema | undefined {
  const url = urlOfPath(path ?? 'schema');
  if (given === undefined)
    return path === undefined ? undefined : new Schema(readSchemaFile(url, path));
  if (typeof given === 'string') return new Schema(parseSchemaFile(given, url));
  if (given === null || Array.isArray(given) || !['object', 'boolean'].includes(typeof given))
    throw badValue('schema', 'an object, a boolean or the text of a schema', given);
  return new Schema({ url, data: fromJavaScript(given, 'JSON Schema') });
}
