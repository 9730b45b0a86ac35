// The paperwork of the brochure's pay run, from the job file that prints that run.
import payRun from '../../roms-free-assets/samples/pay-run.json' with { type: 'json' };
import { PayrollFiles } from '../apps/payroll/files/payroll-files.ts';
import { registerRequest } from '../apps/payroll/model/batch.ts';
import { payLine } from '../apps/payroll/model/line.ts';
import { enterLines } from '../apps/payroll/operations/enter.ts';
import { calculateRegister } from '../apps/payroll/operations/register.ts';
import { fromKeys, keysOf } from '../common/lists.ts';
import { Volume, memoryMount } from '../diskette/volume.ts';
import { sampleImage } from '../jobs/sample-image.ts';
import { FIRST_SAMPLE } from '../jobs/samples.ts';
import { Clock } from '../machine/clock.ts';
import { read } from '../records/read.ts';
import { runSheet, timeCards, type Paperwork } from './paperwork.ts';

export async function samplePaperwork(): Promise<Paperwork> {
  const lines = payRun.steps.flatMap((step): unknown[] => step.lines ?? []).map((line) => read(payLine, line));
  const step = payRun.steps.find((each) => each.do === 'register');
  const request = read(
    registerRequest,
    fromKeys(keysOf(registerRequest.members), (field) => step?.[field]),
  );

  // The totals on the run sheet are calculated, on a copy of the sample.
  const clock = Clock.heldAt(FIRST_SAMPLE.clock);
  const files = new PayrollFiles(memoryMount(Volume.open(await sampleImage(FIRST_SAMPLE))), clock);
  const payroll = { files, clock, print: () => Promise.resolve(), notify: () => undefined };
  await enterLines(payroll, { lines }, true);
  const { run } = calculateRegister(payroll, request);
  return {
    memo: [],
    cards: timeCards(files.master, lines, run.periodEnding),
    runSheets: [{ ...runSheet(run, lines, FIRST_SAMPLE.program), isGuided: true }],
  };
}
