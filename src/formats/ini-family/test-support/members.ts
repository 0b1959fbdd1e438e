import { Document } from '../../../core/editing/document';
import { withPresets } from '../../presets';
import { formatNamed, type Format } from '../../registry';
import { partsOf } from '../../test-support/small-formats';

function memberOf(name: string, format: Format, parts: ReturnType<typeof partsOf>) {
  const open = (text: string) => format.load().open(text, {});
  return {
    name,
    format,
    parts,
    open,
    texts: parts.cases.map(({ input }) => new TextDecoder().decode(input)),
    documentOf: (text: string) => new Document(format.title, text, open),
  };
}

function dialectNamed(dialect: string) {
  const ini = formatNamed('ini')!;
  const format = { ...ini, load: () => withPresets(ini.load(), { dialect }) };
  const cases = partsOf('ini').cases.filter(({ name }) => name.startsWith(`${dialect}/`));
  const { grammar } = require(`../../../../generated/ini-${dialect}/grammar`);
  return memberOf(dialect, format, { cases, grammar });
}

/** The dialects of `ini` but the plain one, each as a format with its own cases. */
export const DIALECTS = formatNamed('ini')!
  .load()
  .settings!.dialect.choices!.filter((name) => name !== 'plain')
  .map(dialectNamed);

export const MEMBERS = [
  ...DIALECTS,
  ...['ini', 'env', 'properties'].map((name) => memberOf(name, formatNamed(name)!, partsOf(name))),
];

export type Member = ReturnType<typeof memberOf>;

export const memberNamed = (name: string) => MEMBERS.find((member) => member.name === name)!;
