// ANTLR's lexers and parsers are most of the package, so they are built smaller than they are generated.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import ts from 'typescript';
import { packAtn } from '../tables/pack';
import { ROOT } from './output';

const UNPACKER = join(ROOT, 'src/core/engine/packed-tables.ts');

export const antlrClasses: Plugin = {
  name: 'antlr-classes',
  setup(build) {
    build.onLoad({ filter: /generated[\\/].*(Lexer|Parser)\.ts$/ }, async ({ path }) => {
      const file = ts.createSourceFile(
        path,
        await readFile(path, 'utf8'),
        ts.ScriptTarget.Latest,
        true,
      );
      const classes = ts.createPrinter().printFile(smaller(file));
      const contents = `import { unpackAtn } from ${JSON.stringify(UNPACKER)};\n${classes}`;
      return { contents, loader: 'ts' };
    });
  },
};

function smaller(file: ts.SourceFile): ts.SourceFile {
  const recognizer = file.statements.find(ts.isClassDeclaration) as ts.ClassDeclaration;
  const constants = new Map(recognizer.members.flatMap(constantOf));
  const visit = (node: ts.Node): ts.Node | undefined => {
    if (constantOf(node).length > 0) return undefined;
    if (ts.isPropertyDeclaration(node) && node.name.getText() === '_serializedATN')
      return withPackedAtn(node);
    // The reference engine walks a tree by the indexes of its rules, and calls no method of a node.
    if (ts.isMethodDeclaration(node) && node.parent !== recognizer) return undefined;
    const constant = ts.isPropertyAccessExpression(node) && constants.get(node.getText());
    return constant || ts.visitEachChild(node, visit, undefined);
  };
  return visit(file) as ts.SourceFile;
}

/** The number of a token or a rule, under the name by which the code reads it. */
function constantOf(node: ts.Node): [string, ts.NumericLiteral][] {
  if (
    !ts.isPropertyDeclaration(node) ||
    !node.initializer ||
    !ts.isNumericLiteral(node.initializer)
  )
    return [];
  const name = `${node.parent.name?.text}.${node.name.getText()}`;
  return [[name, ts.factory.createNumericLiteral(node.initializer.text)]];
}

function withPackedAtn(member: ts.PropertyDeclaration): ts.Node {
  const { factory } = ts;
  const numbers = (member.initializer as ts.ArrayLiteralExpression).elements.map(numberOf);
  const call = factory.createCallExpression(factory.createIdentifier('unpackAtn'), undefined, [
    factory.createStringLiteral(packAtn(numbers)),
  ]);
  const { modifiers, name, type } = member;
  return factory.updatePropertyDeclaration(member, modifiers, name, undefined, type, call);
}

function numberOf(node: ts.Expression): number {
  return ts.isPrefixUnaryExpression(node)
    ? -numberOf(node.operand)
    : Number((node as ts.NumericLiteral).text);
}
