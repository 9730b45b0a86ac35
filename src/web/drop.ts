// A file dropped anywhere goes to whatever reads its kind.
import { DRIVES, type Drive } from '../diskette/box-format.ts';
import type { InputFile } from '../input/text-file.ts';
import { attempt } from './dialog.ts';
import { desk, type Station } from './station.ts';
import { isImageFile, readUserFile } from './user-files.ts';

async function hasManifest(files: readonly InputFile[]): Promise<boolean> {
  const { MANIFEST_NAME } = await import('../jobs/manifest.ts');
  return files.some(({ name }) => name.endsWith(MANIFEST_NAME));
}

async function route(station: Station, dropped: readonly File[], drive: Drive | undefined): Promise<void> {
  const files = await Promise.all(dropped.map(readUserFile));
  if (files.some(({ name }) => /\.result$/i.test(name)))
    return (await import('./lessons/marks-dialog.ts')).openMarks(files);
  const script = files.find(({ name }) => /\.keys$/i.test(name));
  if (script) return (await import('./lessons/lessons-dialog.ts')).playFile(script);

  // A run's starting image belongs with its manifest, and not in the box.
  const images = (await hasManifest(files)) || station.isScripted ? [] : files.filter(isImageFile);
  const others = files.filter((file) => !images.includes(file));
  if (images.length > 0) {
    const news = await (await import('./box/transfer.ts')).importDiskettes(station.box, images, drive);
    if (!drive && others.length === 0) await (await import('./box/box-dialog.ts')).openBox(station, news);
  }
  if (others.length > 0) await (await import('./audit/bench-dialog.ts')).openBench(station, others);
}

export function listenForDrops(): void {
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;
  addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add('dropping');
  });
  addEventListener('dragleave', () => document.body.classList.remove('dropping'));
  addEventListener('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove('dropping');
    const { station } = desk;
    const dropped = Array.from(event.dataTransfer?.files ?? []);
    const onDrive =
      event.target instanceof Element ? event.target.closest('[data-drive]')?.getAttribute('data-drive') : undefined;
    if (station)
      void attempt(() =>
        route(
          station,
          dropped,
          DRIVES.find((drive) => String(drive) === onDrive),
        ),
      );
  });
}
