// Writing, editing and formatting, beside the libraries that do the same for TOML and YAML.
import assert from 'node:assert';
import { stringify as stringifyToml } from 'smol-toml';
import { parseDocument as parseYamlDocument } from 'yaml';
import { editLibrary, library } from './built';
import { race } from './measure';
import { SIZES, TYPICAL_SHAPE } from './parsing';
import { against, duration, printTable } from './report';
import { SHAPES, textsOf } from './shapes';

export function benchStringify(): void {
  const rows = Object.keys(SHAPES).map((shape) => {
    const data = JSON.parse(textsOf(shape, SIZES['750 KB']).json);
    assert.deepEqual(library.parse(library.stringify(data)), data);
    const time = race({ yini: () => library.stringify(data), toml: () => stringifyToml(data) });
    return [shape, duration(time.yini), against(1, time.yini / time.toml, `stringify, ${shape}`)];
  });
  printTable('stringify of the data of 750 KB', [['Shape', 'yini', 'smol-toml'], ...rows]);
}

export function benchEditing(): void {
  const texts = textsOf(TYPICAL_SHAPE, SIZES['750 KB']);
  const path = [Object.keys(JSON.parse(texts.json))[0], 'added'];
  const edit = (): string => editLibrary.parseDocument(texts.yini).set(path, 1).toString();
  assert.equal(editLibrary.diff(texts.yini, edit()).length, 1);
  assert.equal(editLibrary.diff(texts.yini, editLibrary.format(texts.yini)).length, 0);
  const time = race({
    edit,
    format: () => editLibrary.format(texts.yini),
    // Its check for duplicate keys takes quadratic time, which would flatter us.
    yaml: () => parseYamlDocument(texts.yaml, { uniqueKeys: false }).toString(),
  });
  printTable("750 KB, against the yaml package's parseDocument and toString", [
    ['Operation', 'yini', 'yaml'],
    ...(['edit', 'format'] as const).map((name) => [
      name,
      duration(time[name]),
      against(1, time[name] / time.yaml, name),
    ]),
  ]);
}
