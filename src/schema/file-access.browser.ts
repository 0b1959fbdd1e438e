// The browser build has this file in place of file-access.ts.

export function urlOfPath(path: string): string {
  return new URL(path, 'file:///').href;
}

export function pathOfUrl(url: string): string {
  return new URL(url).pathname;
}

export function readLocal(): { reason: string } {
  return { reason: 'a browser has no file system' };
}

export function stampOf(): undefined {
  return undefined;
}
