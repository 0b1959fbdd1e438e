// /lite is one closed file, so it can lose more than a bundler dares to take out or to rename.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

/** The parts of a fault that only its wording needs. */
const WORDING = ['details', 'fix', 'related', 'variant'];

/** The engine finds these by the names of the grammar's rules. */
const HANDLER = /^(enter|exit)[A-Z]/;

/** Takes out all that words a fault, and then the methods that nothing calls. */
export function pruned(code: string): string {
  let file = without(parsed(code), isWording);
  for (;;) {
    const read = new Set(nodesOf(file).flatMap(propertyReadBy));
    const isUncalled = (node: ts.Node): boolean =>
      (ts.isMethodDeclaration(node) || ts.isGetAccessor(node)) &&
      !read.has(node.name.getText()) &&
      !HANDLER.test(node.name.getText());
    if (!nodesOf(file).some(isUncalled)) return file.text;
    file = without(file, isUncalled);
  }
}

/** Matches the names of properties that may not be changed: the caller's, the language's, and any in a string. */
export function fixedNamesIn(code: string, publicNames: readonly string[]): RegExp {
  const strings = nodesOf(parsed(code)).flatMap((node) =>
    ts.isStringLiteralLike(node) ? (node.text.match(/^\w+$|(?<=")\w+(?=")/g) ?? []) : [],
  );
  const names = new Set([...publicNames, ...builtInNames(), ...strings]);
  return new RegExp(`${HANDLER.source}|^(${[...names].join('|')})$`);
}

/** The members that TypeScript declares for the language, and those of `TextEncoder`. */
function builtInNames(): string[] {
  const folder = dirname(ts.getDefaultLibFilePath({}));
  const declared = readdirSync(folder)
    .filter((name) => /^lib\.es(5|20)/.test(name) && !name.includes('intl'))
    .flatMap(
      (name) =>
        readFileSync(join(folder, name), 'utf8').match(/(?<=^ +(readonly )?)\w+(?=\??[:(<])/gm) ??
        [],
    );
  return [...declared, 'encode', 'encodeInto', 'read', 'written'];
}

function isWording(node: ts.Node): boolean {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.every(isWording);
  const isNamed = ts.isObjectLiteralElement(node) || ts.isVariableDeclaration(node);
  return isNamed && WORDING.includes(node.name?.getText() ?? '');
}

function propertyReadBy(node: ts.Node): string[] {
  if (ts.isPropertyAccessExpression(node)) return [node.name.text];
  return ts.isBindingElement(node) ? [(node.propertyName ?? node.name).getText()] : [];
}

function without(file: ts.SourceFile, isDropped: (node: ts.Node) => boolean): ts.SourceFile {
  const visit = (node: ts.Node): ts.Node | undefined =>
    isDropped(node) ? undefined : ts.visitEachChild(node, visit, undefined);
  return parsed(ts.createPrinter().printFile(visit(file) as ts.SourceFile));
}

function parsed(code: string): ts.SourceFile {
  return ts.createSourceFile('lite.js', code, ts.ScriptTarget.Latest, true);
}

function nodesOf(root: ts.Node, found: ts.Node[] = []): ts.Node[] {
  found.push(root);
  root.forEachChild((child) => void nodesOf(child, found));
  return found;
}
