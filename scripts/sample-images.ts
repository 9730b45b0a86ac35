// Making the samples takes the whole payroll, which a first visit should not have to fetch. So the page's build runs
// src/jobs/sample-image.ts, and puts a module with what that gave in its place.
import { runnerImport, type Plugin } from 'vite';
import samples from '../roms-free-assets/samples/index.json' with { type: 'json' };

/** Zeros fill most of a chunk, and are left off its end. */
const asText = (bytes: Uint8Array): string =>
  Buffer.from(bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1)).toString('hex');

/** By volume ID: the medium, and each chunk's number, size and bytes. */
async function madeImages(path: string): Promise<object> {
  const { sampleImage } = (await runnerImport<typeof import('../src/jobs/sample-image.ts')>(path)).module;
  const images = samples.map(async (sample) => {
    const { medium, chunks } = await sampleImage(sample);
    return [sample.volumeId, { medium, chunks: [...chunks].map(([at, bytes]) => [at, bytes.length, asText(bytes)]) }];
  });
  return Object.fromEntries(await Promise.all(images));
}

let made: Promise<object> | undefined;

export const readyMadeSamples: Plugin = {
  name: 'ready-made-samples',
  load: {
    filter: { id: /\/src\/jobs\/sample-image\.ts$/ },
    handler: async (path) => `
      const IMAGES = ${JSON.stringify(await (made ??= madeImages(path)))};
      const bytesOf = (length, text) => Uint8Array.from({ length }, (_, at) => parseInt(text.substr(2 * at, 2) || '0', 16));
      export async function sampleImage({ volumeId }) {
        const { medium, chunks } = IMAGES[volumeId];
        return { medium, chunks: new Map(chunks.map(([at, length, text]) => [at, bytesOf(length, text)])) };
      }`,
  },
};
