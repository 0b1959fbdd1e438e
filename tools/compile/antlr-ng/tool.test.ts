import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { ANTLR_NG_BUNDLING } from '../file-access';
import { TEXTS } from '../test-support/edition-with';

const PAGE = `
import { antlrNg } from './antlr-ng/atns';
import { runTool } from './antlr-ng/tool';
import { compileEdition } from './compile';
report(compileEdition(texts, 'rc7', antlrNg(runTool, {})).meanings.spellings.NULL_WORD.join());
`;

test("the grammar compiles where there is nothing of Node's", () => {
  const { outputFiles } = buildSync({
    ...ANTLR_NG_BUNDLING,
    stdin: { contents: PAGE, resolveDir: join(__dirname, '..') },
    platform: 'browser',
    bundle: true,
    write: false,
  });
  const report = jest.fn();
  runInNewContext(outputFiles[0].text, { texts: TEXTS, report, URL, TextDecoder, TextEncoder });
  expect(report).toHaveBeenCalledWith('null');
});
