// Puts each adapter of this folder, and ANTLR's parser for its language, into the folder named.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { generatePort } from '../targets';

for (const language of ['Python3', 'Go', 'JavaScript']) {
  const folder = join(process.argv[2], language);
  generatePort(join(__dirname, '../../../grammar'), folder, language);
  cpSync(join(__dirname, language), folder, { recursive: true });
}
