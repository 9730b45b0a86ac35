// Writes the image of a fixed disk that holds the benchmark company's year.
import { writeFileSync } from 'node:fs';
import { toUtf8 } from '../src/common/text.ts';
import { imageOfVolume } from '../src/jobs/recorded-run.ts';
import { runJob } from '../src/jobs/run-job.ts';
import { masterData, yearOfSteps } from './company.js';

const [size, path] = [Number(process.argv[2]), process.argv[3]];
const bytes = toUtf8(JSON.stringify({ ...masterData(size), steps: yearOfSteps(size) }));
const { volume, endedAt } = await runJob([{ name: 'year.json', bytes }], { now: '1982-01-01T09:00:00', output() {} });
writeFileSync(path, imageOfVolume(volume, endedAt));
