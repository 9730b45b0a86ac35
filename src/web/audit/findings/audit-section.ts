// Audits the papers on the bench, and again whenever they, the files with them or the corrections change.
import { h, render, type JSX } from 'preact';
import { hasCorrections } from '../../../audit/corrections-file.ts';
import { FINDINGS_NAME, REBUILT_NAME } from '../../../audit/outputs/names.ts';
import type { Corrections } from '../../../audit/result.ts';
import { volumeOf } from '../../../diskette/diskette.ts';
import type { InputFile } from '../../../input/text-file.ts';
import { button, element, row } from '../../dom.ts';
import { download } from '../../user-files.ts';
import { areSame, type Bench } from '../bench-state.ts';
import { companyChoice } from '../company-choice.ts';
import { paperText } from '../paper-text.ts';
import { passwordFor } from '../password.ts';
import { Section } from '../section.ts';
import { FindingsView } from './findings-view.ts';
import { printOnMachine, putOnDiskette } from './rebuilt-company.ts';

export class AuditSection {
  readonly element: HTMLElement;
  private readonly section = new Section('Audit', true);
  private readonly view = element('div');
  private readonly done = element('p', { role: 'status' });
  /** What the findings in sight, or on their way, were made from. */
  private audited: readonly unknown[] = [];
  /** What the findings in sight were made from. */
  private shown?: { readonly sources: readonly unknown[]; readonly corrections: Corrections };

  constructor(
    private readonly bench: Bench,
    private readonly showDesk: () => void,
  ) {
    const undo = button('Undo the corrections', () => bench.setCorrections({}));
    const company = companyChoice(bench, 'Set the paper against', 'no diskette');
    this.element = this.section.hold(
      [],
      this.done,
      this.view,
      row(
        company,
        button('Audit again', () => this.audit()),
        undo,
      ),
    );
    bench.changed.listen(() => {
      this.element.hidden = !bench.isAuditing;
      undo.hidden = !hasCorrections(bench.corrections);
      if (!areSame(this.subject, this.audited)) void this.audit();
    });
  }

  private get sources(): unknown[] {
    const { papers, inputs, diskette, sheetOptions } = this.bench;
    return [...papers, ...inputs, diskette?.contents, sheetOptions];
  }

  private get subject(): unknown[] {
    return this.bench.isAuditing ? [...this.sources, this.bench.corrections] : [];
  }

  cancel(): void {
    this.section.cancel();
  }

  private audit(): Promise<void> {
    const subject = (this.audited = this.subject);
    const isWanted = (): boolean => subject === this.audited;
    // The last findings stay in sight, so that a correction does not lose the reader's place, but they cannot be used.
    this.view.inert = true;
    this.done.textContent = '';
    const made = { sources: this.sources, corrections: this.bench.corrections };
    return this.section.attempt(async () => {
      try {
        const findings = this.bench.isAuditing ? await this.findings(isWanted) : null;
        if (isWanted()) this.show(findings, made);
      } catch (error) {
        if (isWanted()) this.fallBack();
        throw error;
      }
    });
  }

  private show(findings: JSX.Element | null, madeFrom?: AuditSection['shown']): void {
    this.shown = findings ? madeFrom : undefined;
    render(findings, this.view);
    this.view.inert = false;
  }

  /** A correction that is refused or cancelled is taken back, and the findings and the earlier corrections stand. */
  private fallBack(): void {
    const { shown, sources } = this;
    if (!shown || !areSame(shown.sources, sources)) return this.show(null);
    this.audited = [...sources, shown.corrections];
    this.bench.setCorrections(shown.corrections);
    this.view.inert = false;
    this.element.scrollIntoView();
  }

  private async findings(isWanted: () => boolean): Promise<JSX.Element | null> {
    const { bench, section } = this;
    const { diskette, corrections, inputs, sheetOptions, station } = bench;
    const papers = [];
    for (const file of bench.papers) papers.push({ file, text: await paperText(section, file) });
    const password = diskette && (await passwordFor(volumeOf(diskette)));
    if (!isWanted()) return null;
    const company = diskette && { name: diskette.name, image: volumeOf(diskette).image };
    const request = { papers, inputs, company, password, corrections, ...sheetOptions, now: station.clock.now() };
    const { result, files } = await section.chore('audit', request);
    return h(FindingsView, {
      result,
      papers: papers.map(({ text }) => text),
      corrections,
      setCorrections: (changed) => bench.setCorrections(changed),
      actions: this.actions(files),
    });
  }

  private actions(files: readonly InputFile[]): JSX.Element {
    const { section, bench } = this;
    const action = (label: string, work: () => unknown, isMain = false): JSX.Element =>
      h('button', { type: 'button', class: isMain ? 'main' : '', onClick: () => void section.attempt(work) }, label);
    const [findings, job] = [FINDINGS_NAME, REBUILT_NAME].map((wanted) => files.find(({ name }) => name === wanted));
    const saveAll = async (): Promise<void> =>
      download({ name: 'audit.zip', bytes: await section.chore('zip', { files }) });
    const keep = async (rebuilt: InputFile): Promise<void> => {
      this.done.textContent = await putOnDiskette(bench.station, section, rebuilt);
    };
    const print = async (rebuilt: InputFile): Promise<void> => {
      this.done.textContent = await printOnMachine(bench.station, section, rebuilt);
      this.showDesk();
    };
    return h(
      'div',
      { class: 'row actions' },
      findings && action('Save the findings', () => download(findings), true),
      action('Save all the files', saveAll),
      job && !bench.station.isScripted && action('Put the company on a diskette', () => keep(job)),
      job && action('Print on the machine', () => print(job)),
    );
  }
}
