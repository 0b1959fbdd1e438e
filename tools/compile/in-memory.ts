import { T } from '../../src/yini/edition';
import { antlrNg } from './antlr-ng/atns';
import type * as Tool from './antlr-ng/tool';
import { loadAntlrNg } from './file-access';

let tool: typeof Tool | undefined;

export function antlrNgTool(): typeof Tool {
  return (tool ??= loadAntlrNg());
}

/** antlr-ng under Node, for editions that the readers and tools of this process are to take. */
export const inMemory = antlrNg((job) => antlrNgTool().runTool(job), T);
