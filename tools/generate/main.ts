// `make generate`. With names as arguments, such as `Yini Vsml`, it derives only those grammars.
// ACCEPT names the rules whose fingerprints may change.
import { regenerate } from './regenerate';

process.exitCode = regenerate(process.argv.slice(2), process.env.ACCEPT?.match(/\w+/g) ?? [])
  ? 0
  : 1;
