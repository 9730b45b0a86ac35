// A worker's side of `inBackground`.
import { JobError, inFile, type Problem } from '../../input/job-error.ts';

export type Progress = (done: number, total: number) => void;
export type Chores = Readonly<Record<string, (request: never, progress: Progress) => unknown>>;

export type Reply =
  | { readonly progress: [number, number] }
  | { readonly result: unknown }
  | { readonly problems: readonly Problem[] }
  | { readonly fault: string };

function gatherBuffers(value: unknown, buffers: Set<ArrayBufferLike>): Set<ArrayBufferLike> {
  if (value instanceof Uint8Array) buffers.add(value.buffer);
  else if (typeof value === 'object' && value !== null)
    for (const part of value instanceof Map ? value.values() : Object.values(value)) gatherBuffers(part, buffers);
  return buffers;
}

// Bytes are handed over, since copying a year's printouts would stall the page.
const reply = (message: Reply): void => postMessage(message, { transfer: [...gatherBuffers(message, new Set())] });

export function serveChores(chores: Chores): void {
  async function carryOut({ chore, request }: { chore: string; request: never }): Promise<void> {
    try {
      reply({ result: await chores[chore]?.(request, (...progress) => reply({ progress })) });
    } catch (thrown) {
      const error = inFile('', thrown);
      reply(error instanceof JobError ? { problems: error.problems } : { fault: String(error) });
    }
  }
  addEventListener('message', ({ data }: MessageEvent<Parameters<typeof carryOut>[0]>) => void carryOut(data));
}
