// The browser build has this file in place of file-access.ts.

export function readFileUpTo(path: string): never {
  throw new Error(
    `parseFile cannot read ${JSON.stringify(path)}: a browser has no file system. ` +
      'Fetch the text and pass it to parse.',
  );
}
