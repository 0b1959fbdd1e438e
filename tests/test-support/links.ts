// The links and the headings of a page of the manual. Paths count from the project's root.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

const ROOT = join(__dirname, '../..');

function proseOf(page: string): string {
  return readFileSync(join(ROOT, page), 'utf8').replace(/^```[^]*?^```$/gm, '');
}

export function linksOf(page: string) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/(?<!\\)\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(
    ([, to, anchor]) => ({
      page,
      path: to === '' ? page : posix.join(posix.dirname(page), to).replace(/\/$/, ''),
      anchor,
    }),
  );
}

/** As GitHub makes them. */
export function anchorsOf(page: string): string[] {
  return [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}
