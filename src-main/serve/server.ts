import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { InputError } from '#core/base/errors.ts';
import type { Handler } from '../api/handler.ts';
import { codeOf } from '../errors.ts';
import { guard } from './guard.ts';

const PORT_FAULTS: Record<string, string | undefined> = {
  EADDRINUSE: 'is in use',
  EACCES: 'is reserved for the system',
};

/** Serves on loopback; port 0 takes any free one. The address holds a new random token. */
export async function startServer(handler: Handler, port: number): Promise<{ url: string; close(): void }> {
  const token = randomBytes(16).toString('hex');
  const server = createServer(getRequestListener(guard(handler, token), { overrideGlobalObjects: false }));
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    const fault = PORT_FAULTS[codeOf(error)];
    throw fault ? new InputError(`--port: ${port} ${fault}; choose another, or leave the option out`) : error;
  }
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    close: () => server.close().closeAllConnections(),
  };
}
