import { parse, parseFile } from '../compat/parse';
import { parseForTooling } from '../compat/parse-for-tooling';
import { getTabSize, setTabSize } from '../compat/tab-size';
import { stringify } from './stringify';

/** The library's functions under one name. None of them uses `this`. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- A class in yini-parser too.
export class YINI {
  static parse = parse;
  static parseFile = parseFile;
  static parseForTooling = parseForTooling;
  static getTabSize = getTabSize;
  static setTabSize = setTabSize;
  static stringify = stringify;
}
