import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { InputError } from '../../core-sim/input-error.ts';

const causes = (portFlag: string): Readonly<Record<string, string>> => ({
  EADDRINUSE: `the port is in use; choose another with ${portFlag}`,
  EACCES: `permission is denied; choose a port above 1023 with ${portFlag}`,
  EADDRNOTAVAIL: 'this computer has no such address',
  ENOTFOUND: 'there is no such host',
});

/** Port 0 takes any that is free. */
export async function listen(
  app: RequestListener,
  host: string,
  port: number,
  portFlag = '--port',
): Promise<{ server: Server; url: string }> {
  const name = isIPv6(host) ? `[${host}]` : host;
  const server = createServer(app).listen(port, host);
  await once(server, 'listening').catch(({ code = '', message }: NodeJS.ErrnoException) => {
    throw new InputError(`cannot listen on ${name}:${port}: ${causes(portFlag)[code] ?? message}`);
  });
  return { server, url: `http://${name}:${(server.address() as AddressInfo).port}` };
}
