// The credit for other people's work that a build takes in.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './output';

/** `folders` are those of packages, from the project's root. */
export function licencesOf(folders: readonly string[]): string {
  const licences = [...new Set(folders)].sort().map((folder) => {
    const read = (file: string): string => readFileSync(join(ROOT, folder, file), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const file = readdirSync(join(ROOT, folder)).find((each) => /^licen[cs]e/i.test(each));
    return `==== ${name} ${version} (${license}) ====\n\n${file ? read(file) : ''}`;
  });
  return [...new Set(licences)].join('\n');
}
