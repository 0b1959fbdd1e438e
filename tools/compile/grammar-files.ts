// The texts under grammar/, and where a rule stands in them.
import Ajv, { type ValidateFunction } from 'ajv';
import { findNodeAtLocation, parseTree, type Node, type ParseError } from 'jsonc-parser';
import { GrammarError, type Place } from '../tables/recognizer';

/** By the path within grammar/, such as `YiniRules.g4` or `editions/YiniRc5.meanings.json`. */
export type GrammarTexts = Readonly<Record<string, string>>;

export interface Definition extends Required<Place> {
  readonly isFragment: boolean;
  /** The rule as it is written, after its colon. */
  readonly body: string;
}

/** An ATN does not say where or how a rule is written. Comments are matched so as to be passed over. */
const RULE =
  /\/\/.*|\/\*[^]*?\*\/|\b(fragment\s+)?(\w+)\s*(?:options\s*\{[^}]*\}\s*)?:((?:'(?:\\.|[^'\\\n])*'|\[(?:\\.|[^\]\\\n])*\]|\/\/.*|[^;])*)/g;

/** Making a validator takes longer than compiling a parser. */
const validators = new Map<string, ValidateFunction>();

export class GrammarFiles {
  constructor(readonly texts: GrammarTexts) {}

  /** The path of a grammar, such as `YiniRc5Lexer`. Imports go by name, whatever the folder. */
  pathOf(grammar: string): string | undefined {
    return Object.keys(this.texts).find((path) => `/${path}`.endsWith(`/${grammar}.g4`));
  }

  /** The paths of a grammar and of all that it imports. Of two rules with one name, the earlier holds. */
  withImports(grammar: string, paths = new Set<string>()): string[] {
    const path = this.pathOf(grammar);
    if (path !== undefined && !paths.has(path)) {
      paths.add(path);
      const imports = /^\s*import\s+([\w\s,]+);/m.exec(this.texts[path])?.[1].match(/\w+/g);
      for (const imported of imports ?? []) this.withImports(imported, paths);
    }
    return [...paths];
  }

  definitionsIn(paths: readonly string[]): Definition[] {
    return paths.flatMap((file) => {
      const text = this.texts[file];
      let [line, counted] = [1, 0];
      return [...text.matchAll(RULE)].flatMap(({ 1: fragment, 2: rule, 3: body, index }) => {
        if (rule === undefined) return [];
        line += lineAt(text.slice(counted), index - counted) - 1;
        counted = index;
        return { file, line, rule, body, isFragment: fragment !== undefined };
      });
    });
  }

  /** The first line of a file that has a word. */
  lineWith(file: string, word: string): number | undefined {
    const text = this.texts[file] ?? '';
    const offsets = [`"${word}"`, word].map((each) => text.indexOf(each));
    const offset = offsets.find((each) => each >= 0);
    return offset === undefined ? undefined : lineAt(text, offset);
  }

  json(file: string): object {
    const text = this.texts[file];
    if (text === undefined) throw new GrammarError(`grammar/${file} is missing.`, { file });
    try {
      return JSON.parse(text);
    } catch (error) {
      const faults: ParseError[] = [];
      parseTree(text, faults, { disallowComments: true });
      const line = faults[0] && lineAt(text, faults[0].offset);
      const reason = (error as Error).message;
      throw new GrammarError(`The file cannot be read as JSON: ${reason}`, { file, line });
    }
  }

  checkedJson<Value>(file: string, schema: object): Value {
    const value = this.json(file);
    const isValid = validatorOf(schema);
    if (isValid(value)) return value as Value;
    const [{ instancePath, message, params }] = isValid.errors ?? [];
    const steps = instancePath.split('/').slice(1);
    const extra: string[] = params.additionalProperty ? [params.additionalProperty] : [];
    const subject = [steps.join('/'), ...extra].join(' ').trim() || 'the whole';
    const line = this.lineOfValue(file, [...steps, ...extra]);
    throw new GrammarError(`In grammar/${file}, ${subject} ${message}.`, { file, line });
  }

  private lineOfValue(file: string, steps: readonly string[]): number {
    const text = this.texts[file];
    let node = parseTree(text) as Node;
    for (const step of steps)
      node = findNodeAtLocation(node, [node.type === 'array' ? Number(step) : step]) ?? node;
    return lineAt(text, node.offset);
  }
}

/** A fault as a command prints it: after a file and a line that an editor can jump to. */
export function withPlace({ message, place: { file, line } }: GrammarError): string {
  return line === undefined ? message : `grammar/${file}:${line}: ${message}`;
}

function validatorOf(schema: object): ValidateFunction {
  const key = JSON.stringify(schema);
  const validator = validators.get(key) ?? new Ajv({ strict: false }).compile(schema);
  validators.set(key, validator);
  return validator;
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}
