import type { InputFile } from '../../input/text-file.ts';
import { openDialog } from '../dialog.ts';
import { element } from '../dom.ts';
import type { Station } from '../station.ts';
import { chooseFiles, readUserFile } from '../user-files.ts';
import { Bench } from './bench-state.ts';
import { explainSection, proveSection } from './company-sections.ts';
import { compareSection } from './compare-section.ts';
import { filesSection } from './files-section.ts';
import { runSection } from './run-section.ts';

/** Dropped files come in no useful order: a company is set up before it is paid, and paid before a job prints. */
const placeOf = ({ name, bytes }: InputFile): number => {
  const text = new TextDecoder().decode(bytes.subarray(0, 1_000_000));
  if (/\.json$/i.test(name)) return /"(company|departments|taxes)"/.test(text) ? 0 : 3;
  return /\btype\b/i.test(text.slice(0, 2000)) && !/pay.?type/i.test(text.slice(0, 2000)) ? 2 : 1;
};

function layOut(station: Station): {
  content: HTMLElement;
  take: (files: readonly InputFile[]) => Promise<void>;
  cancel: () => void;
} {
  const bench = new Bench(station);
  const [running, proving] = [runSection(bench), proveSection(bench)];
  const take = async (files: readonly InputFile[]): Promise<void> => {
    bench.add(files.toSorted((a, b) => placeOf(a) - placeOf(b)));
    if (files.length === 0) return;
    if (bench.ofKind('manifest').length > 0) await proving.verify();
    else if (bench.inputs.length > 0) await running.run();
  };
  const addFiles = async (): Promise<void> => take(await Promise.all((await chooseFiles()).map(readUserFile)));
  const content = element(
    'div',
    { class: 'bench' },
    filesSection(bench, addFiles),
    running.element,
    compareSection(bench),
    explainSection(bench),
    proving.element,
  );
  return { content, take, cancel: running.cancel };
}

/** What was on the bench is still there when it is opened again. */
const benches = new WeakMap<Station, ReturnType<typeof layOut>>();

export async function openBench(station: Station, files: readonly InputFile[] = []): Promise<void> {
  const bench = benches.get(station) ?? layOut(station);
  benches.set(station, bench);
  if (!bench.content.isConnected)
    void openDialog("Auditor's bench", 'wide tall', bench.content).closed.then(bench.cancel);
  await bench.take(files);
}
