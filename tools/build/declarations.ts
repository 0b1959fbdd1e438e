// The types: one tree of declarations for all flavours, with only the files that the exports need.
import { join, posix } from 'node:path';
import ts from 'typescript';
import { ROOT, type EntryPoints, type Output } from './output';

const RELATIVE_IMPORT = /(?<=(?:from |import\()['"])\.[^'"]*/g;

export function buildDeclarations(library: EntryPoints): Output[] {
  const program = createProgram(Object.values(library));
  const needed = new Set<string>();

  /** The declarations of a source file, with its imports rewritten to work from `path`. */
  const declare = (file: string, path: string): Output => ({
    path,
    text: emit(program, file).replace(RELATIVE_IMPORT, (specifier) => {
      const imported = sourceOf(program, posix.join(posix.dirname(file), specifier));
      needed.add(imported);
      const target = posix.relative(posix.dirname(path), `${typesPathOf(imported)}.js`);
      return target.startsWith('.') ? target : `./${target}`;
    }),
  });

  const outputs = Object.entries(library).flatMap(([name, file]) => [
    declare(file, `node/${name}.d.cts`),
    declare(file, `node/${name}.d.mts`),
  ]);
  // The set grows during the loop, until nothing more is imported.
  for (const file of needed) outputs.push(declare(file, `${typesPathOf(file)}.d.ts`));
  return outputs;
}

function createProgram(files: readonly string[]): ts.Program {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  return ts.createProgram(
    files.map((file) => join(ROOT, file)),
    // Judging the source is the business of `npm run typecheck`.
    { ...options, declaration: true, emitDeclarationOnly: true, noCheck: true, types: [] },
  );
}

function emit(program: ts.Program, file: string): string {
  let declarations: string | undefined;
  program.emit(program.getSourceFile(join(ROOT, file)), (_path, text) => (declarations = text));
  if (declarations === undefined) throw new Error(`${file} gives no type declarations.`);
  return declarations;
}

function sourceOf(program: ts.Program, module: string): string {
  const file = [`${module}.ts`, `${module}/index.ts`].find((candidate) =>
    program.getSourceFile(join(ROOT, candidate)),
  );
  if (file === undefined) throw new Error(`The public types cannot depend on ${module}.`);
  return file;
}

function typesPathOf(file: string): string {
  return `types/${file.replace(/^src\/|\.ts$/g, '')}`;
}
