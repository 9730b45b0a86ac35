// Making the samples takes the whole payroll, which a first visit should not have to fetch. So the page's build runs
// src/jobs/sample-image.ts, and puts a module with what that gave in its place.
import { gzipSync } from 'node:zlib';
import { runnerImport, type Plugin } from 'vite';
import samples from '../roms-free-assets/samples/index.json' with { type: 'json' };

/** By volume ID: the medium, the numbers of its chunks, and their bytes end to end, gzipped, in base64. */
async function madeImages(path: string): Promise<object> {
  const { sampleImage } = (await runnerImport<typeof import('../src/jobs/sample-image.ts')>(path)).module;
  const images = samples.map(async (sample) => {
    const { medium, chunks } = await sampleImage(sample);
    const packed = gzipSync(Buffer.concat([...chunks.values()]), { level: 9 }).toString('base64');
    return [sample.volumeId, { medium, numbers: [...chunks.keys()], packed }];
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
      export async function sampleImage({ volumeId }) {
        const { medium, numbers, packed } = IMAGES[volumeId];
        const zipped = new Response(Uint8Array.from(atob(packed), (byte) => byte.charCodeAt(0))).body;
        const bytes = await new Response(zipped.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
        const size = bytes.byteLength / numbers.length;
        const chunk = (index) => new Uint8Array(bytes.slice(index * size, (index + 1) * size));
        return { medium, chunks: new Map(numbers.map((number, index) => [number, chunk(index)])) };
      }`,
  },
};
