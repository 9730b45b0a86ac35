import { readFileSync } from 'node:fs';
import { moveHistory } from '../../src/apps/payroll/operations/make-room.ts';
import { messageLine } from '../../src/common/refusal.ts';
import { Volume } from '../../src/diskette/volume.ts';
import { runJob } from '../../src/jobs/run-job.ts';
import { Clock } from '../../src/machine/clock.ts';
import { NOW, file, jobFile } from './jobs.ts';

export const bookCase = (name) => file(name, new Uint8Array(readFileSync(`test/fixtures/books/${name}`)));
export const BASE = bookCase('base.json');

/** What a job says that it assumed, kept or left out. Each input is a file, or a list of steps. */
export async function noticesOf(...inputs) {
  const files = inputs.map((each) => (each.bytes ? each : jobFile(Array.isArray(each) ? { steps: each } : each)));
  return (await runJob(files, { now: NOW, output: () => undefined })).notices.join('\n');
}

/** For calling an operation directly. */
export function payrollOn(files) {
  const notices = [];
  const notify = (notice) => void notices.push(messageLine(notice));
  return { files, clock: Clock.heldAt(NOW), print: async () => undefined, notify, notices };
}

/** A pay run of the weekly salaries, with its checks dated on the period's last day. */
export const week = (day, firstCheck, fields = {}) => [
  { do: 'register', periodEnding: day, checkDate: day, cycle: 1, firstCheck, frequencies: ['WK'], ...fields },
  { do: 'checks' },
  { do: 'post' },
];

export const change = (fields) => ({ do: 'update', employees: [{ number: 1, ...fields }] });

/** The company's volume and a new one, HIST01, once the batches up to `through` have been moved to it. */
export const withHistoryMoved = (files, through) => moveHistory(payrollOn(files), Volume.prepare('HIST01'), through);
