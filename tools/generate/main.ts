// `make generate`. With names as arguments, such as `Yini Vsml`, it derives only those grammars.
// ACCEPT names the rules whose fingerprints may change.
import { runCommand } from './command';

void runCommand(() => {
  const { regenerate } = require('./regenerate') as typeof import('./regenerate');
  regenerate(process.argv.slice(2), process.env.ACCEPT?.match(/\w+/g) ?? []);
  return true;
});
