// Says in the batch protocol whether ANTLR's parser takes each file for a sentence.
import { readFileSync } from 'node:fs';
import { stdin, stdout } from 'node:process';
import { createInterface } from 'node:readline';
import { TextDecoder } from 'node:util';
import antlr4 from 'antlr4';
import YiniLexer from './YiniLexer.js';
import YiniParser from './YiniParser.js';

class ErrorCounter extends antlr4.error.ErrorListener {
  count = 0;

  syntaxError() {
    this.count++;
  }
}

function isSentence(text) {
  const lexer = new YiniLexer(antlr4.CharStreams.fromString(text));
  const parser = new YiniParser(new antlr4.CommonTokenStream(lexer));
  const errors = new ErrorCounter();
  for (const recognizer of [lexer, parser]) {
    recognizer.removeErrorListeners();
    recognizer.addErrorListener(errors);
  }
  parser.document();
  return errors.count === 0;
}

for await (const line of createInterface({ input: stdin })) {
  const text = new TextDecoder().decode(readFileSync(JSON.parse(line).input));
  stdout.write(`${JSON.stringify({ exit: isSentence(text) ? 0 : 1 })}\n`);
}
