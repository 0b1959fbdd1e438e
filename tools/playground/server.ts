import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';

const DEFAULT_PORT = 8080;

/** The port that a setting names. 0 asks for any free one. */
export function portOf(setting: string | undefined): number {
  if (!setting) return DEFAULT_PORT;
  if (/^\d+$/.test(setting) && Number(setting) <= 65_535) return Number(setting);
  throw new Error(`PORT must be a number from 0 to 65535, not "${setting}".`);
}

/** Serves pages by their file names, from memory, to this machine alone. */
export async function servePages(
  pages: ReadonlyMap<string, string>,
  port: number,
): Promise<Server> {
  const server = createServer(({ url = '' }, response) => {
    const page = pages.get(url.split('?')[0].slice(1) || 'index.html');
    const isPage = page !== undefined;
    response.writeHead(isPage ? 200 : 404, {
      'content-type': `text/${isPage ? 'html' : 'plain'}; charset=utf-8`,
      'cache-control': 'no-store',
    });
    response.end(isPage ? page : 'Not found\n');
  });
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw new Error(`Port ${port} is in use; choose another with PORT=.`, { cause: error });
  }
  return server;
}

export function addressOf(server: Server): string {
  const { address, port } = server.address() as AddressInfo;
  return `http://${address}:${port}/`;
}
