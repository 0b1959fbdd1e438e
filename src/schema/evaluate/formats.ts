// The keyword `format`. Some of ajv-formats' patterns repeat a group, which fills the stack on a long
// text, or take time with its square. Those are written here with classes alone, for the same texts.
// They use `*` and not `+`, which V8 backtracks by its stack once a process has compiled many patterns.
import type { Format } from 'ajv';
import { fullFormats } from 'ajv-formats/dist/formats.js';
import { typeOf } from '../../core/data/access';
import type { Value } from '../../core/data/value';
import { isNumeric } from './exact-values';

const FORMATS = new Map<Value, Format>(
  Object.entries({
    ...fullFormats,
    byte: isBase64,
    email: isEmail,
    url: isUrl,
    uri: (text: string) => isUri(text, URI),
    'uri-reference': (text: string) => isUri(text, URI_REFERENCE),
    'uri-template': isUriTemplate,
    'json-pointer': isPointer,
    'json-pointer-uri-fragment': isPointerInFragment,
    'relative-json-pointer': isRelativePointer,
  }),
);

/** A format that is not known takes any value. */
export function isOfFormat(value: Value, name: Value): boolean {
  return fits(value, FORMATS.get(name) ?? true);
}

/** ajv-formats gives a format as `true`, a pattern or a function, or as one of these with a type. */
function fits(value: Value, format: Format): boolean {
  const { type = 'string', validate } =
    typeof format === 'object' && 'validate' in format ? format : { validate: format };
  if (typeOf(value) !== type) return true;
  if (validate instanceof RegExp) return validate.test(value as string);
  if (typeof validate !== 'function') return true;
  return validate((isNumeric(value) ? Number(value) : value) as never) as boolean;
}

/** It may be broken into lines, which may be indented, or each padded on its own. */
function isBase64(text: string): boolean {
  const isWhole = (each: string): boolean =>
    each.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(each);
  const lines = text.split(/[\r\n]/).map((line) => line.trim());
  return lines.length === 1 ? isWhole(text) : lines.every(isWhole) || isWhole(lines.join(''));
}

function isEmail(text: string): boolean {
  const [, name, domain] = /^([\w!#$%&'*+/=?^`{|}~.-]*)@([a-z\d.-]*)$/i.exec(text) ?? [];
  if (!name || /^\.|\.\.|\.$/.test(name)) return false;
  return domain.includes('.') && !/^[.-]|\.[.-]|-\.|[.-]$/.test(domain);
}

/** The longest name that DNS has, and a port. */
const LONGEST_HOST = 253 + ':65535'.length;

/** Any `@` may be the one that ends the user's part, and ajv-formats judges the host after it. */
function isUrl(text: string): boolean {
  const [, rest] = /^(?:https?|ftp):\/\/(\S*)$/i.exec(text) ?? [];
  if (rest === undefined) return false;
  for (const { 1: host, index } of rest.matchAll(/(?:^|@)([^@/][^@/]*)(?=\/|$)/g)) {
    const lacksUser = index === 0 && rest.startsWith('@');
    if (!lacksUser && host.length <= LONGEST_HOST && fits(`http://${host}`, fullFormats.url))
      return true;
  }
  return false;
}

const BROKEN_ESCAPE = /%(?![\da-f]{2})/i;

const SCHEME = '[a-z][a-z\\d+.-]*:';
const USER = "-\\w.~!$&'()*+,;=:%";
const URI = uriPattern(`${USER}@/`, '');
const URI_REFERENCE = uriPattern(`${USER}@/"`, '?');

/** A path has all the characters of a user, a host and a port, but for an address in brackets. */
function uriPattern(inPath: string, optional: '' | '?'): RegExp {
  const withAddress = `//?(?:[${USER}]*@)?(\\[[^\\]]*\\])(?::\\d*)?(?:/[${inPath}]*)?`;
  const start = `(?:${SCHEME})${optional}(?:${withAddress}|[${inPath}][${inPath}]*)${optional}`;
  return new RegExp(`^${start}(?:\\?[${inPath}?]*)?(?:#[${inPath}?]*)?$`, 'i');
}

function isUri(text: string, pattern: RegExp): boolean {
  const found = pattern.exec(text);
  if (found === null || BROKEN_ESCAPE.test(text)) return false;
  const [, address] = found;
  return address === undefined || fits(`a://${address}`, fullFormats.uri);
}

function isUriTemplate(text: string): boolean {
  const isVariable = (each: string): boolean => /^[\w%][\w%]*(?::[1-9]\d{0,3}|\*)?$/.test(each);
  const literals = text.replace(/\{[+#./;?&=,!@|]?([^{}]*)\}/g, (expression, list: string) =>
    list.split(',').every(isVariable) ? '' : expression,
  );
  return !/[^!-\uffff]|["'<>\\^`{|}]/.test(literals) && !BROKEN_ESCAPE.test(text);
}

function isPointer(text: string): boolean {
  return !/^[^/]|~(?![01])/.test(text);
}

function isPointerInFragment(text: string): boolean {
  const hasOnlyItsCharacters = /^#[-\w.~!$&'()*+,;=:%@/]*$/.test(text);
  return hasOnlyItsCharacters && !BROKEN_ESCAPE.test(text) && isPointer(text.slice(1));
}

function isRelativePointer(text: string): boolean {
  const [levels] = /^(?:0|[1-9]\d*)/.exec(text) ?? [];
  if (levels === undefined) return false;
  const rest = text.slice(levels.length);
  return rest === '#' || isPointer(rest);
}
