// What can be asked of the company: as the last run left it, or else as its diskette has it.
import { checkNumber } from '../../apps/payroll/model/fields.ts';
import { importVolume } from '../../diskette/interchange.ts';
import { readingFile } from '../../input/job-error.ts';
import { read } from '../../records/read.ts';
import { element, labelled, row, textBlock } from '../dom.ts';
import { download } from '../user-files.ts';
import type { Bench } from './bench-state.ts';
import type { Company } from './chores.ts';
import { showExplanation } from './explain.ts';
import { passwordFor } from './password.ts';
import { Section } from './section.ts';

const companyOf = async ({ volume }: Bench): Promise<Company> => ({
  image: volume.image,
  password: await passwordFor(volume),
});

export function explainSection(bench: Bench): HTMLElement {
  const section = new Section('Explain, and data out');
  const number = element('input', { size: 7, inputmode: 'numeric' });
  const form = element('form', { class: 'row' }, labelled('Check number', number), element('button', {}, 'Explain'));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void section.attempt(() => showExplanation(bench.volume, { check: read(checkNumber, number.value) }));
  });
  const leftOut = element('p', { role: 'status' });
  const exportAll = async (): Promise<void> => {
    leftOut.textContent = '';
    const { zip, notices } = await section.chore('export', await companyOf(bench));
    leftOut.textContent = notices.join('. ');
    download({ name: 'company.zip', bytes: zip });
  };
  return section.hold([
    element('p', {}, 'A click on any printed check explains it too.'),
    form,
    row(section.button('Export the company as CSV and a job file', exportAll)),
    leftOut,
  ]);
}

export function proveSection(bench: Bench): { element: HTMLElement; verify: () => Promise<void> } {
  const section = new Section('Prove');
  const proof = textBlock('Proof');
  const showing = (lines: () => Promise<string[]>) => async (): Promise<void> => {
    proof.textContent = '';
    proof.textContent = (await lines()).join('\n');
  };
  const verify = showing(async () => {
    const [[manifest], [start]] = [bench.ofKind('manifest'), bench.ofKind('starting image')];
    const password = start && (await passwordFor(readingFile(start.name, () => importVolume(start.bytes))));
    return manifest
      ? section.chore('verify', { manifest, files: bench.files, password })
      : ['Drop a manifest.json together with the files that it names.'];
  });
  const controls = row(
    section.button(
      "Prove the company's books",
      showing(async () => section.chore('prove', await companyOf(bench))),
    ),
    section.button("Verify a run's manifest", verify),
  );
  return { element: section.hold([controls], proof), verify: () => section.attempt(verify) };
}
