// The settings of YINI's typical shape, spelt in each small format, at any size.

interface Service {
  readonly id: string;
  /** Its scalars, each with a name, a type and the text of its value. */
  readonly settings: readonly [name: string, type: Type, text: string][];
  readonly tags: readonly string[];
}

type Type = 'string' | 'int' | 'decimal' | 'bool';
type Line = (name: string, type: Type, text: string) => string;

const NOTE = 'how long to wait';

function service(n: number): Service {
  return {
    id: `section_${n}`,
    settings: [
      ['name', 'string', `service number ${n}`],
      ['host', 'string', `host-${n}.example.com`],
      ['port', 'int', `${1024 + (n % 60000)}`],
      ['enabled', 'bool', `${n % 2 === 0}`],
      ['ratio', 'decimal', `${n % 7}.125`],
      ['timeout_ms', 'int', `${(n % 9) * 500}`],
      ['path', 'string', `/var/lib/app/${n}/data`],
    ],
    tags: ['alpha', 'beta', `tag${n}`],
  };
}

const each = ({ settings }: Service, line: Line): string =>
  settings.map((setting) => `${line(...setting)}\n`).join('');
const typed = (type: Type, text: string): string => (type === 'string' ? `"${text}"` : text);
const quoted = ({ tags }: Service): string => tags.map((tag) => `"${tag}"`).join(', ');

const EBENEZER_LETTERS = { string: 's', int: 'i', decimal: 'f', bool: 's' };
const MARS_INDICATORS = { string: 'sS', int: 'sI', decimal: 'sF', bool: 'sB' };

/** A flat format has the name of the service in each key. */
// prettier-ignore
export const SAMPLES: Readonly<Record<string, { head?: string; tail?: string; piece(s: Service): string }>> = {
  acorn: { piece: (s) => `${s.id}\n${each(s, (name, _, text) => `  ${name}: ${text}`)}  # ${NOTE}\n  tags: ${s.tags.join(', ')}\n]\n\n` },
  'acorn, indented': { head: 'ACORN 1.0\n', piece: (s) => `Service:${s.id}\n${each(s, (name, _, text) => `  ${name}: ${text}`)}  # ${NOTE}\n  tags: ${s.tags.join(', ')}\n\n` },
  cowboy: { head: 'config\n', piece: (s) => `${each(s, (name, _, text) => `${s.id} ${name} : ${text}`)}${s.id} tags : ${s.tags.join(', ')}\n\n` },
  ebenezer: { head: '@@ EBENEZER\n@@\n', piece: (s) => `++ ${s.id}\n${each(s, (name, type, text) => `${EBENEZER_LETTERS[type]} ${name} ${text}`)}# ${NOTE}\ns tags ${s.tags.join(', ')}\n++\n\n` },
  econtent: { piece: (s) => `${each(s, (name, _, text) => `@${s.id}|${name}@ ${text}`)}${NOTE}\n@@begin|format:tags@@\n${s.tags.join(', ')}\n@@end@@\n\n` },
  eve: { head: '[\n', tail: '];\n', piece: (s) => `${each(s, (name, type, text) => `  '${s.id}/${name}' :: ${typed(type, text)}`)}  @ ${NOTE}\n  '${s.id}/tags' :: (${quoted(s)})\n\n` },
  gamefile: { head: '#this game file format\n', piece: (s) => `${s.id}\n${each(s, (name, type, text) => `${name}=${typed(type, text)}`)}tags=[${quoted(s)}]\n\n` },
  ini: { piece: (s) => `[${s.id}]\n${each(s, (name, _, text) => `${name} = ${text}`)}; ${NOTE}\n${s.tags.map((tag) => `tags[] = ${tag}\n`).join('')}\n` },
  env: { piece: (s) => `${each(s, (name, type, text) => `${s.id}_${name}=${typed(type, text)}`)}# ${NOTE}\n${s.id}_tags=${s.tags.join(',')}\n\n` },
  properties: { piece: (s) => `${each(s, (name, _, text) => `${s.id}.${name}=${text}`)}# ${NOTE}\n${s.id}.tags=${s.tags.join(', ')}\n\n` },
  jngl: { piece: (s) => `${s.id}:\n${each(s, (name, type, text) => `  ${name}: ${typed(type, text)}`)}  # ${NOTE}\n  tags: [${quoted(s)}]\n\n` },
  jsinf: { piece: (s) => `[${s.id}]\n${each(s, (name, _, text) => `${name} = ${text}`)}; ${NOTE}\ntags = [${s.tags.join(', ')}]\n\n` },
  mallard: { piece: (s) => `${each(s, (name, type, text) => `${type} ${s.id}.${name}: ${typed(type, text)};`)}// ${NOTE}\nstring ${s.id}.tags: "${s.tags.join(', ')}";\n\n` },
  mars: { head: '$<1.3>\n', piece: (s) => `[s~${s.id}]\n${each(s, (name, type, text) => `{${MARS_INDICATORS[type]}~${name}/${text}}`)}\` ${NOTE}\n{sL~tags/${s.tags.join(';')}}\n[e~${s.id}]\n` },
  simpledata: { piece: (s) => `${each(s, (name, type, text) => `${s.id}.${name}: ${typed(type, text)}`)}# ${NOTE}\n${s.id}.tags: [${quoted(s)}]\n\n` },
  vsml: { piece: (s) => `[${s.id}]\n${each(s, (name, _, text) => `${name}=${text}`)}# ${NOTE}\ntags=${s.tags.join(', ')}\n\n` },
};

export function sampleOf(name: string, bytes: number): string {
  const { head = '', tail = '', piece } = SAMPLES[name];
  const pieces = [head];
  for (let length = 0; length < bytes; length += pieces[pieces.length - 1].length)
    pieces.push(piece(service(pieces.length)));
  return [...pieces, tail].join('');
}
