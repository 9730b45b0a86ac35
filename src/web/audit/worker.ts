import { JobError, inFile, type Problem } from '../../input/job-error.ts';
import { CHORES, type Progress } from './chores.ts';

export type Reply =
  | { readonly progress: [number, number] }
  | { readonly result: unknown }
  | { readonly problems: readonly Problem[] }
  | { readonly fault: string };

function buffersIn(value: unknown): ArrayBufferLike[] {
  if (value instanceof Uint8Array) return [value.buffer];
  if (typeof value !== 'object' || value === null) return [];
  return (value instanceof Map ? [...value.values()] : Object.values(value)).flatMap(buffersIn);
}

// Bytes are handed over, since copying a year's printouts would stall the page.
const reply = (message: Reply): void => postMessage(message, { transfer: [...new Set(buffersIn(message))] });

async function carryOut({ chore, request }: { chore: keyof typeof CHORES; request: never }): Promise<void> {
  try {
    const work = (CHORES as Record<typeof chore, (request: never, progress: Progress) => unknown>)[chore];
    reply({ result: await work(request, (...progress) => reply({ progress })) });
  } catch (thrown) {
    const error = inFile('', thrown);
    reply(error instanceof JobError ? { problems: error.problems } : { fault: String(error) });
  }
}

addEventListener('message', ({ data }: MessageEvent<Parameters<typeof carryOut>[0]>) => void carryOut(data));
