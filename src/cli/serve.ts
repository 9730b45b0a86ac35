import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { message } from '../common/refusal.ts';
import { JobError, readingFile } from '../input/job-error.ts';
import { read } from '../records/read.ts';
import { whole } from '../records/values.ts';
import { say } from './terminal.ts';

/** A browser keeps diskettes by address, so the port never changes by itself. */
export const USUAL_PORT = 5322;
const cannotListen = message(
  'J5021',
  (cause: string) => `The port cannot be used (${cause}). Stop what is using it, or give another`,
);

/** sirv throws on a range that runs backwards, and misreads the rarer forms. HTTP lets those have the whole file. */
function isPlainRange(range = ''): boolean {
  const [, first, last] = /^bytes=(\d{1,15})-(\d{0,15})$/.exec(range) ?? [];
  return first !== undefined && (last === '' || Number(last) >= Math.max(1, Number(first)));
}

export async function serverOf(folder: string): Promise<Server> {
  const site = (await import('sirv')).default(folder, { dev: true });
  return createServer((request, response) => {
    if (!isPlainRange(request.headers.range)) delete request.headers.range;
    site(request, response);
  });
}

export async function serve(options: { port: string; open: boolean }): Promise<void> {
  const port = readingFile('--port', () => read(whole('The port', 0, 65_535), options.port));
  const { default: open } = await import('open');
  const server = await serverOf(fileURLToPath(new URL(/* @vite-ignore */ '../site', import.meta.url)));
  await new Promise<void>((resolve, reject) => {
    server.once('error', ({ code = '' }: NodeJS.ErrnoException) =>
      reject(new JobError([{ file: `--port ${port}`, reason: cannotListen(code) }])),
    );
    server.listen(port, '127.0.0.1', resolve);
  });
  const address = `http://localhost:${(server.address() as AddressInfo).port}/`;
  say([`The Datamaster is at ${address}`, 'Ctrl-C stops the server.']);
  // With no browser to start, the address above is enough.
  if (options.open && process.stdout.isTTY)
    await open(address).then(
      (browser) => browser.on('error', () => undefined),
      () => undefined,
    );
}
