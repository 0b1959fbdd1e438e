// A web server whose settings come from defaults, two files and the environment.
// In this folder, run: APP_SERVER__PORT=3000 node server.mjs
import { createServer } from 'node:http';
import process from 'node:process';
import { loadConfig, YiniError } from 'yini-toolkit/config';
import { z } from 'zod';

const schema = z.object({
  Server: z.object({
    host: z.string(),
    port: z.int().min(0).max(65535),
  }),
  Greeting: z.object({
    text: z.string().min(1),
    shout: z.boolean().default(false),
  }),
});

function loadSettings() {
  try {
    return loadConfig({
      defaults: { Server: { host: '127.0.0.1', port: 8080 } },
      files: ['server.yini', { path: 'server.local.yini', optional: true }],
      env: { prefix: 'APP_', variables: process.env },
      schema,
    });
  } catch (error) {
    if (!(error instanceof YiniError)) throw error;
    process.stderr.write(`${error.message}\n`);
    process.exit(1);
  }
}

const { config, originOf, warnings } = loadSettings();
for (const warning of warnings) process.stderr.write(`${warning.rendered}\n`);

const { text, shout } = config.Greeting;
const server = createServer((_request, response) => {
  response.setHeader('Content-Type', 'text/plain; charset=utf-8');
  response.end(shout ? text.toUpperCase() : text);
});

server.listen(config.Server.port, config.Server.host, () => {
  const { address, port } = server.address();
  const { variable, file, source } = originOf('Server.port');
  const from = variable ?? file ?? source;
  process.stdout.write(`Listening on http://${address}:${port} (the port is from ${from})\n`);
});
