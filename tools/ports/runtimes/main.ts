// Asks ANTLR's parsers, which `test` has built in the folder named, which texts are sentences.
import { join } from 'node:path';
import { asWord } from '../../../src/cli/conform/shell';
import { loadCases } from '../../../src/conformance/file-access';
import { isSentence } from '../../../src/conformance/sentences/sentences';
import { decode } from '../../../src/core/text/decode';
import { Source } from '../../../src/core/text/source';
import { editionNamed } from '../../../src/yini/edition';
import { EDITIONS } from '../../../src/yini/options';
import { documents } from '../../../src/yini/test-support/documents';
import { compare, type Outcome } from '../agreement/comparison';
import { conclude } from '../agreement/report';

const SEED = 1;
const SEEDED_TEXTS = 500;

/** The edition of YiniLexer.g4 and YiniParser.g4, which are what `make ports` generates. */
const [spec] = EDITIONS;

function verdictOn(bytes: Uint8Array): Outcome {
  const source = new Source(decode(bytes).text);
  return { verdict: isSentence(editionNamed(spec).grammar, source) ? 'accepted' : 'refused' };
}

const built = (path: string): string => asWord(join(process.argv[2], path));
const commands = {
  Python3: `${built('Python3/environment/bin/python')} ${built('Python3/adapter.py')}`,
  Go: built('Go/adapter/adapter'),
  JavaScript: `${asWord(process.execPath)} ${built('JavaScript/adapter.mjs')}`,
};
const cases = loadCases(join(__dirname, '../../../spec-tests/yini'));
const texts = [
  ...cases.map(({ input }) => decode(input).text),
  ...documents(SEED, SEEDED_TEXTS, spec),
];

void compare(
  commands,
  verdictOn,
  texts.map((text) => ({ text, spec, mode: 'lenient' })),
).then(conclude);
