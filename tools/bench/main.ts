// `make bench` runs every part; `make bench ONLY="start parse"` runs those named.
import { cpus } from 'node:os';
import { benchBundles } from './bundles';
import { benchCold } from './cold';
import { benchEditor } from './editor';
import { benchFaults } from './faults';
import { benchFormats } from './formats';
import { benchLab } from './lab';
import { benchEngines, benchGrowth, benchParsing } from './parsing';
import { benchPorts } from './ports';
import { benchLargeFiles, benchStart } from './processes';
import { printVerdict } from './report';
import { benchEditing, benchStringify } from './writing';

// The whole-process parts come first: a child's peak memory can inherit that of a large parent.
const PARTS: Readonly<Record<string, () => void | Promise<void>>> = {
  cold: benchCold,
  start: benchStart,
  large: benchLargeFiles,
  bundles: benchBundles,
  parse: benchParsing,
  faults: benchFaults,
  growth: benchGrowth,
  engines: benchEngines,
  stringify: benchStringify,
  edit: benchEditing,
  formats: benchFormats,
  editor: benchEditor,
  lab: benchLab,
  ports: benchPorts,
};

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !(name in PARTS));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

async function main(): Promise<void> {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model.trim()}`);
  for (const [name, run] of Object.entries(PARTS))
    if (chosen.length === 0 || chosen.includes(name)) await run();
  printVerdict();
}

void main();
