// The JSON Schema Test Suite, if a copy is at hand. JSON_SCHEMA_SUITE names the folder that holds
// `draft7` and `draft2020-12`.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { read, write } from '../src/api/formats';
import { validate } from '../src/api/schema';

const SUITE = process.env.JSON_SCHEMA_SUITE ?? join(__dirname, '../../shared/json-schema-suite');
const DIALECTS = {
  draft7: 'http://json-schema.org/draft-07/schema#',
  'draft2020-12': 'https://json-schema.org/draft/2020-12/schema',
};

/** These cases need schemas from the suite's own server, and nothing is ever fetched. */
const REMOTE_FILES = ['refRemote.json', 'vocabulary.json'];
const REMOTE_REFERENCE = /"\$ref": "[^"]*\b(tree|extendible-dynamic-ref|detached-dynamicref)\.json/;

function passes(data, schema) {
  return validate(write(data, { to: 'json' }), schema, { format: 'json' }).length === 0;
}

function groupsIn(folder) {
  return readdirSync(join(SUITE, folder))
    .filter((file) => file.endsWith('.json') && !REMOTE_FILES.includes(file))
    .flatMap((file) => {
      const groups = read(readFileSync(join(SUITE, folder, file), 'utf8'), { from: 'json' });
      return groups.map((group) => ({ file, ...group }));
    })
    .filter(({ schema }) => !REMOTE_REFERENCE.test(write(schema, { to: 'json' })));
}

(existsSync(SUITE) ? describe : describe.skip)('the JSON Schema Test Suite', () => {
  test.each(Object.entries(DIALECTS))('%s', (folder, $schema) => {
    const cases = groupsIn(folder).flatMap(({ file, description, schema, tests }) =>
      tests
        // The suite takes a format for a note, and we check it.
        .filter(({ data }) => file !== 'format.json' || typeof data !== 'string')
        .map(({ data, valid, description: detail }) => ({
          name: `${file}: ${description}: ${detail}`,
          isRight:
            passes(data, typeof schema === 'object' ? { $schema, ...schema } : schema) === valid,
        })),
    );
    expect(cases.filter(({ isRight }) => !isRight).map(({ name }) => name)).toEqual([]);
    expect(cases.length).toBeGreaterThan(800);
  });
});
