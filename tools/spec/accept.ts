import { rmSync, writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { hasError } from '../../src/conformance/case';
import { jsonPrinter } from '../../src/formats/common/json/writer';
import { printToString } from '../../src/formats/print/printer';
import type { Tried } from './outcomes';

/** Rewrites a case's expectations. Data beside an error is kept only if the case had that before. */
export function accept({ tested, actual, data }: Tried): void {
  if (data === undefined) return;
  const stem = tested.path.slice(0, -extname(tested.path).length);
  const store = (suffix: string, content: string | false): void =>
    content ? writeFileSync(stem + suffix, content) : rmSync(stem + suffix, { force: true });
  const hadRecoveredData = hasError(tested.expected) && tested.expected.json !== undefined;
  store('.json', (!hasError(actual) || hadRecoveredData) && printToString(jsonPrinter(2), data));
  store('.diagnostics', actual.diagnostics.map((line) => `${line}\n`).join(''));
}
