// `make generate`. With names as arguments, such as `Yini Vsml`, it derives only those grammars.
import { regenerate } from './regenerate';

process.exitCode = regenerate(process.argv.slice(2)) ? 0 : 1;
