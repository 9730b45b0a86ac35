// The built command line, run as a user runs it.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const COMMAND = resolve('dist/cli/datamaster.js');
export const shipped = (name) => resolve('roms-free-assets/samples', name);
export const PAY_RUN = ['your-company.json', 'pay-run.json'].map(shipped);

export const newFolder = () => mkdtempSync(join(tmpdir(), 'datamaster-'));

export const datamasterIn = (cwd, args, env = {}) =>
  spawnSync(process.execPath, [COMMAND, ...args], { cwd, encoding: 'utf8', env: { ...process.env, ...env } });

/** Standard error without the notices, which begin with their numbers. An error begins with its file. */
export const withoutNotices = (stderr) => stderr.replace(/^[A-Z]\d{4} \* .*\n/gm, '');

/** Each file's bytes, one to a character. */
export const filesIn = (...path) =>
  Object.fromEntries(readdirSync(join(...path)).map((name) => [name, readFileSync(join(...path, name), 'latin1')]));
