// Warm parse times beside other parsers, and how they grow with the input.
import assert from 'node:assert';
import { load as loadJsYaml } from 'js-yaml';
import JSON5 from 'json5';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { library } from './built';
import { race } from './measure';
import { against, duration, printTable, times } from './report';
import { SHAPES, textsOf, type Texts } from './shapes';

export const SIZES = { '2 KB': 2_000, '750 KB': 750_000, '10 MB': 10_000_000 };

/** The shape that reads most like a config file. */
export const TYPICAL_SHAPE = 'many sections';

/** Of smol-toml's time, on every shape. */
const TARGETS = { '2 KB': 0.6, '750 KB': 0.5 };

function parsersOf(texts: Texts): Record<string, () => unknown> {
  return {
    yini: () => library.parse(texts.yini),
    'smol-toml': () => parseToml(texts.toml),
    'js-yaml': () => loadJsYaml(texts.yaml),
    // Its check for duplicate keys takes quadratic time in one huge section.
    yaml: () => parseYaml(texts.yaml, { uniqueKeys: false }),
    json5: () => JSON5.parse(texts.json5),
    'JSON.parse': () => JSON.parse(texts.json),
  };
}

export function benchParsing(): void {
  const others = ['js-yaml', 'yaml', 'json5', 'JSON.parse'];
  for (const size of ['2 KB', '750 KB'] as const) {
    const rows = Object.keys(SHAPES).map((shape) => {
      const texts = textsOf(shape, SIZES[size]);
      const parsers = parsersOf(texts);
      const expected = JSON.stringify(JSON.parse(texts.json));
      for (const [name, parse] of Object.entries(parsers)) {
        assert(JSON.stringify(parse()) === expected, `${name} reads other data from "${shape}"`);
      }
      const time = race(parsers);
      const ratio = time.yini / time['smol-toml'];
      return [
        shape,
        duration(time.yini),
        against(TARGETS[size], ratio, `${size}, ${shape}`),
        ...others.map((name) => times(time.yini / time[name])),
      ];
    });
    printTable(
      `Warm parse of ${size}: our time, and its ratio to each other parser's (at most ${TARGETS[size]}× smol-toml)`,
      [['Shape', 'yini', 'smol-toml', ...others], ...rows],
    );
  }
}

/**
 * How much longer ten times the input takes. The ten small results are kept until all are there, so
 * that both sides leave the garbage collector the same amount of live data.
 */
export function growthOf(
  read: (text: string) => unknown,
  small: string,
  large: string,
): { kept: number; dropped: number } {
  const time = race({
    large: () => read(large),
    tenKept: () => Array.from({ length: 10 }, () => read(small)),
    small: () => read(small),
  });
  const scale = (10 * small.length) / large.length;
  return {
    kept: ((10 * time.large) / time.tenKept) * scale,
    dropped: (time.large / time.small) * scale,
  };
}

export function benchGrowth(): void {
  const rows = Object.keys(SHAPES).map((shape) => {
    const [small, large] = [1_000_000, 10_000_000].map((bytes) => textsOf(shape, bytes));
    const ours = growthOf(library.parse, small.yini, large.yini);
    const native = growthOf(JSON.parse, small.json, large.json);
    return [
      shape,
      against(12, ours.dropped, `growth, ${shape}`),
      times(ours.kept),
      times(native.dropped),
    ];
  });
  printTable('Ten times the input (1 MB to 10 MB): the growth in time', [
    ['Shape', 'yini', 'yini, results kept', 'JSON.parse'],
    ...rows,
  ]);
}

export function benchEngines(): void {
  const rows = (['2 KB', '750 KB'] as const).map((size) => {
    const { yini } = textsOf(TYPICAL_SHAPE, SIZES[size]);
    const time = race({
      table: () => library.parse(yini),
      reference: () => library.parse(yini, { engine: 'reference' }),
    });
    return [size, times(time.reference / time.table)];
  });
  printTable("The reference engine's time, against the table engine's", [
    ['Size', 'Ratio'],
    ...rows,
  ]);
}
