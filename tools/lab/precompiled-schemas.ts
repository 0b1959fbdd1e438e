// Ajv makes code from a schema as it runs, and the lab's page lets no text become code.
import Ajv from 'ajv';
import standaloneCode from 'ajv/dist/standalone';
import type { Plugin } from 'esbuild';
import { Editions } from '../compile/editions';
import { GrammarFiles, type GrammarTexts } from '../compile/grammar-files';
import { CODES_SCHEMA } from '../compile/schemas';

/** Stands in for Ajv, with the code that it makes of each schema that compiling an edition uses. */
export function precompiledSchemas(texts: GrammarTexts): Plugin {
  const entries = schemasFor(texts).map((schema) => {
    const ajv = new Ajv({ strict: false, code: { source: true } });
    const code = standaloneCode(ajv, ajv.compile(JSON.parse(schema)));
    return `${JSON.stringify(schema)}: ((module) => { ${code}; return module.exports; })({})`;
  });
  const contents = `const VALIDATORS = { ${entries.join()} };
    export default class { compile = (schema) => VALIDATORS[JSON.stringify(schema)]; }`;
  const name = 'precompiled-schemas';
  return {
    name,
    setup(build) {
      build.onResolve({ filter: /^ajv$/ }, ({ path }) => ({ path, namespace: name }));
      build.onLoad({ filter: /^/, namespace: name }, () => ({ contents, resolveDir: __dirname }));
    },
  };
}

function schemasFor(texts: GrammarTexts): string[] {
  const schemas = [CODES_SCHEMA, JSON.parse(texts['first-fault.schema.json']) as object];
  class NotingFiles extends GrammarFiles {
    override checkedJson<Value>(file: string, schema: object): Value {
      schemas.push(schema);
      return super.checkedJson(file, schema);
    }
  }
  const editions = new Editions(new NotingFiles(texts));
  for (const grammar of editions.grammars) editions.meaningsFileOf(grammar);
  return [...new Set(schemas.map((schema) => JSON.stringify(schema)))];
}
