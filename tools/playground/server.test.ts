import type { Server } from 'node:http';
import { addressOf, portOf, servePages } from './server';

const PAGES = new Map([
  ['index.html', '<p>the page</p>'],
  ['lab.html', '<p>the lab</p>'],
]);

let server: Server;
beforeAll(async () => void (server = await servePages(PAGES, 0)));
afterAll(() => void server.close());

test('serves the pages on the loopback address, and nothing else', async () => {
  const address = addressOf(server);
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(address)).text()).toBe('<p>the page</p>');
  expect(await (await fetch(`${address}lab.html`)).text()).toBe('<p>the lab</p>');
  expect((await fetch(`${address}package.json`)).status).toBe(404);
});

test('says what to do about a port in use', async () => {
  const port = Number(new URL(addressOf(server)).port);
  await expect(servePages(PAGES, port)).rejects.toThrow('in use; choose another with PORT=');
});

test('reads the port, and refuses what is none', () => {
  expect([undefined, '', '0', '3000'].map(portOf)).toEqual([8080, 8080, 0, 3000]);
  for (const setting of ['http', '-1', '65536'])
    expect(() => portOf(setting)).toThrow('PORT must be a number');
});
