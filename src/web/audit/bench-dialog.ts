import { sortBy } from '../../common/lists.ts';
import type { InputFile } from '../../input/text-file.ts';
import { openDialog, type Dialog } from '../dialog.ts';
import { button, element } from '../dom.ts';
import type { Station } from '../station.ts';
import { chooseFiles, readUserFile } from '../user-files.ts';
import { inBackground } from './background.ts';
import { classified, placeInOrder, type BenchFile } from './bench-files.ts';
import { keepBench } from './bench-keeping.ts';
import { Bench } from './bench-state.ts';
import './bench.css';
import { explainSection, proveSection } from './company-sections.ts';
import { compareSection } from './compare-section.ts';
import { filesSection } from './files-section.ts';
import { AuditSection } from './findings/audit-section.ts';
import { runSection } from './run-section.ts';
import { sheetsSection } from './sheets-section.ts';
import { startSection } from './start-section.ts';

class BenchView {
  private readonly bench: Bench;
  private readonly content: HTMLElement;
  private readonly auditing: AuditSection;
  private readonly running: ReturnType<typeof runSection>;
  private readonly proving: ReturnType<typeof proveSection>;
  private readonly isReady: Promise<void>;
  private dialog: Dialog | undefined;

  constructor(station: Station) {
    const bench = (this.bench = new Bench(station));
    const addFiles = async (): Promise<void> => this.take(await Promise.all((await chooseFiles()).map(readUserFile)));
    this.auditing = new AuditSection(bench, () => this.dialog?.close());
    this.running = runSection(bench);
    this.proving = proveSection(bench);
    const tools = element(
      'div',
      { class: 'bench across' },
      sheetsSection(bench, () => void this.start()),
      filesSection(bench, addFiles),
      this.running.element,
      compareSection(bench),
      explainSection(bench),
      this.proving.element,
    );
    const start = startSection(addFiles, (files) => this.take(files));
    const showTools = button('No files: explain, prove or export a diskette, or get a template', () => show(true), {
      class: 'link',
    });
    start.append(showTools);
    const show = (areToolsWanted: boolean): void => {
      start.hidden = bench.files.length > 0;
      tools.hidden = !areToolsWanted;
      showTools.hidden = areToolsWanted;
    };
    bench.changed.listen(() => show(bench.files.length > 0));
    this.content = element('div', { class: 'bench' }, start, this.auditing.element, tools);
    this.isReady = this.keep();
  }

  async open(files: readonly InputFile[]): Promise<void> {
    await this.isReady;
    if (!this.content.isConnected) {
      this.dialog = openDialog("Auditor's bench", 'wide tall', this.content);
      void this.dialog.closed.then(() => [this.running, this.auditing].forEach((part) => part.cancel()));
      // The diskettes may have changed since it was last open.
      if (files.length === 0) this.bench.changed.send();
    }
    await this.dialog?.attempt(() => this.take(files));
  }

  /** A scratch machine keeps nothing, and says so on its case. */
  private async keep(): Promise<void> {
    if (this.bench.station.keeping === 'scratch') return;
    const offers = await keepBench(this.bench, (contents) => {
      this.bench.change({ company: undefined, ...contents });
      void this.start();
    });
    this.content.prepend(offers);
  }

  private async take(files: readonly InputFile[]): Promise<void> {
    if (files.length === 0) return;
    const sorted: BenchFile[] = [];
    for (const each of files) sorted.push(await classified(each, (file) => inBackground('sheetKind', { file }).result));
    this.bench.add(sortBy(sorted, placeInOrder));
    await this.start();
  }

  /** Paper is audited whenever the bench changes. Other files are verified or run as they arrive. */
  private async start(): Promise<void> {
    const { bench } = this;
    if (bench.ofKind('manifest').length > 0) await this.proving.verify();
    else if (!bench.isAuditing && bench.inputs.length > 0) await this.running.run();
  }
}

/** What was on the bench is still there when it is opened again. */
const views = new WeakMap<Station, BenchView>();

export function openBench(station: Station, files: readonly InputFile[] = []): Promise<void> {
  const view = views.get(station) ?? new BenchView(station);
  views.set(station, view);
  return view.open(files);
}
