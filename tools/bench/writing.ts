// Writing, editing and formatting, beside the libraries that do the same for TOML and YAML.
import assert from 'node:assert';
import { stringify as stringifyToml } from 'smol-toml';
import { parseDocument as parseYamlDocument } from 'yaml';
import { isValueObject } from '../../src/core/data/value';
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
  benchAgainstYaml();
  benchAgainstParse();
}

/** In parses of the same text. A thousand calls should cost no more than a tenth of a parse each. */
const MOST_PARSES = { once: 5, thousand: 100 };

function benchAgainstParse(): void {
  const rows = Object.keys(SHAPES).map((shape) => {
    const { yini: text, json } = textsOf(shape, SIZES['750 KB']);
    // An object may be a section, which `set` refuses to replace.
    const paths = Object.entries<object>(JSON.parse(json)).flatMap(([section, members]) =>
      Object.entries(members).flatMap(([key, value]) =>
        isValueObject(value) ? [] : [[section, key]],
      ),
    );
    // A prime step spreads the edits over the text.
    const pathOf = (n: number): string[] => paths[(n * 7919) % paths.length];
    const edited = (count: number, pathToSet: (n: number) => string[]): string => {
      const document = editLibrary.parseDocument(text);
      for (let n = 1; n <= count; n++) document.set(pathToSet(n), `new ${n}`).get(pathOf(n + 1));
      return String(document);
    };
    const newPathOf = (n: number): string[] => [pathOf(n)[0], `added_${n}`];
    assert.equal(editLibrary.diff(text, edited(1000, newPathOf)).length, 1000);
    const untidy = text.replace(/^( *\w+) = /gm, '$1=');
    assert(editLibrary.format(untidy) === editLibrary.format(text), `format of "${shape}"`);

    const time = race({
      parse: () => library.parse(text),
      set: () => edited(1, pathOf),
      format: () => editLibrary.format(text),
      'format, untidy': () => editLibrary.format(untidy),
      '1000 replaced': () => edited(1000, pathOf),
      '1000 added': () => edited(1000, newPathOf),
    });
    const cell = (target: number) => (name: keyof typeof time) =>
      against(target, time[name] / time.parse, `${name}, ${shape}`);
    return [
      shape,
      duration(time.parse),
      ...(['set', 'format', 'format, untidy'] as const).map(cell(MOST_PARSES.once)),
      ...(['1000 replaced', '1000 added'] as const).map(cell(MOST_PARSES.thousand)),
    ];
  });
  printTable(
    `750 KB, from text to text, in parses (at most ${MOST_PARSES.once}; for 1000 calls of set and get, ${MOST_PARSES.thousand})`,
    [['Shape', 'parse', 'set', 'format', 'format, untidy', '1000 replaced', '1000 added'], ...rows],
  );
}

function benchAgainstYaml(): void {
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
