// No command loses a file of the user's.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { exportCommand, passwordCommand } from '../../src/cli/company.ts';
import { dir } from '../../src/cli/dir.ts';
import { changingImage } from '../../src/cli/image-file.ts';
import { intoFolder } from '../../src/cli/output-folder.ts';
import { run } from '../../src/cli/run.ts';
import { serverOf } from '../../src/cli/serve.ts';
import { demo, play } from '../../src/cli/show.ts';
import { JobError } from '../../src/input/job-error.ts';
import { COMMAND, filesIn, newFolder } from '../support/command-line.ts';
import { company, hours, jobFile, payRun, print } from '../support/jobs.ts';

let folder;
const at = (name) => join(folder, name);
const read = (name) => fs.readFileSync(at(name), 'latin1');
const list = (name = '') => fs.readdirSync(at(name)).sort();
const job = (name, content) => (fs.writeFileSync(at(name), jobFile(content).bytes), name);
const renaming = (name) => job('rename.json', { company: { name } });

beforeEach(() => {
  folder = newFolder();
  job('co.json', company());
  job('pay.json', { steps: payRun([hours(40)]) });
  vi.stubEnv('DATAMASTER_NEW_PASSWORD', 'sesame');
});
afterEach(() => {
  vi.unstubAllEnvs();
  fs.rmSync(folder, { recursive: true });
});

/** Whether the command was done, and the numbers of what it said about files. */
async function outcome(command) {
  let said = '';
  const stderr = vi.spyOn(process.stderr, 'write').mockImplementation((text) => ((said += text), true));
  const error = await command().then(
    () => undefined,
    (thrown) => thrown,
  );
  stderr.mockRestore();
  if (error && !(error instanceof JobError)) throw error;
  return [error ? 'refused' : 'done', ...((said + (error?.message ?? '')).match(/\bJ52\d\d\b/g) ?? [])].join(' ');
}
const running = (names, out, disk) => outcome(() => run(names.map(at), { out: at(out), disk: disk && at(disk) }));
const exporting = (...names) => outcome(() => exportCommand(names.map(at), { out: at('out') }));
const writing = (name, text) =>
  outcome(() => intoFolder({ out: at('out') }, (out) => out.write(name, Buffer.from(text))));
const newDiskette = (disk = 'data.imd') => running(['co.json'], 'first', disk);

describe('--out', () => {
  test.each([
    ['run', '001-register.txt', () => running(['co.json', 'pay.json'], 'out')],
    ['run', 'manifest.json', () => running(['co.json'], 'out')],
    ['demo', '001-inquiry.txt', () => outcome(() => demo({ out: at('out') }))],
    ['play', '001-register.txt', () => outcome(() => play('pay-run', { out: at('out') }))],
    ['export', 'employees.csv', () => exporting('co.json')],
  ])('%s sets an edited %s aside, and says so', async (_, name, command) => {
    await command();
    const before = list('out');
    fs.appendFileSync(at(`out/${name}`), ' ');
    const edited = read(`out/${name}`);
    const kept = name.replace('.', '.kept-1.');
    expect(await command()).toBe('done J5202');
    expect([list('out'), read(`out/${kept}`)]).toEqual([[...before, kept].sort(), edited]);
  });

  test('a file that nobody has edited gives way and keeps its mode, but one that we do not remember is kept', async () => {
    await writing('a.csv', 'First');
    fs.chmodSync(at('out/a.csv'), 0o600);
    expect(await writing('a.csv', 'Second')).toBe('done');
    expect(fs.statSync(at('out/a.csv')).mode & 0o777).toBe(0o600);
    vi.stubEnv('XDG_CACHE_HOME', at('co.json/cannot-be-made'));
    expect([await writing('a.csv', 'Second'), await writing('a.csv', 'Third')]).toEqual(['done', 'done J5202']);
    expect(filesIn(folder, 'out')).toEqual({ 'a.csv': 'Third', 'a.kept-1.csv': 'Second' });
  });

  test('a run needs only its manifest to know its files', async () => {
    await running(['co.json', 'pay.json'], 'out');
    vi.stubEnv('XDG_CACHE_HOME', at('empty'));
    expect(await running(['co.json'], 'out')).toBe('done');
    expect(list('out')).toEqual(['checks.csv', 'manifest.json']);
  });

  test('a link is set aside as a link, and what was set aside before stays', async () => {
    await writing('a.kept-1.csv', 'Older');
    fs.symlinkSync('nowhere/a.csv', at('out/a.csv'));
    expect(await writing('a.csv', 'New')).toBe('done J5202');
    expect([read('out/a.kept-1.csv'), fs.readlinkSync(at('out/a.kept-2.csv'))]).toEqual(['Older', 'nowhere/a.csv']);
  });

  test('an input is not replaced, by whatever name it was given', async () => {
    await exporting('co.json');
    const before = filesIn(folder, 'out');
    fs.symlinkSync('out', at('alias'));
    expect(await exporting('alias/company.json')).toBe('done');
    expect(await exporting('alias/company.json', renaming('Second'))).toBe('refused J5201');
    expect(filesIn(folder, 'out')).toEqual(before);
  });

  test('a command that fails leaves what was put in its new folder meanwhile', async () => {
    const failing = intoFolder({ out: at('out') }, () => {
      fs.writeFileSync(at('out/mine.txt'), 'Mine');
      throw new JobError([]);
    });
    await expect(failing).rejects.toThrow(JobError);
    expect(filesIn(folder, 'out')).toEqual({ 'mine.txt': 'Mine' });
  });
});

describe('an image', () => {
  test.each(['s/start.imd', 's/checks.csv'])('at %s cannot be an output of its own run', async (disk) => {
    await newDiskette(disk);
    const before = filesIn(folder, 's');
    expect(await running(['pay.json'], 's', disk)).toBe('refused J5201');
    expect(filesIn(folder, 's')).toEqual(before);
  });

  test('is not saved over by dir', async () => {
    await newDiskette();
    const before = read('data.imd');
    fs.symlinkSync('data.imd', at('link'));
    fs.linkSync(at('data.imd'), at('twin'));
    for (const name of ['data.imd', 'link', 'twin'])
      expect(await outcome(() => dir(at('data.imd'), 'DEPT', { save: at(name) }))).toBe('refused J5201');
    expect(read('data.imd') === before).toBe(true);
  });

  test('that is read-only can be printed from, and not changed', async () => {
    vi.stubEnv('DATAMASTER_PASSWORD', 'format1');
    fs.copyFileSync('test/fixtures/format-1/company.imd', at('old.imd'));
    await newDiskette();
    for (const disk of ['data.imd', 'old.imd']) {
      fs.chmodSync(at(disk), 0o444);
      const before = read(disk);
      expect(await running([job('list.json', { steps: [print('defined', { name: 'LEAVE' })] })], 'a', disk)).toBe(
        'done',
      );
      expect(await running([job('job.json', { jobs: [{ number: 7, name: 'Roof' }] })], 'b', disk)).toBe(
        'refused J5205',
      );
      expect(await outcome(() => passwordCommand(at(disk), {}))).toBe('refused J5205');
      expect([read(disk) === before, fs.existsSync(at('b'))]).toEqual([true, false]);
    }
  });

  test('is left byte for byte by a job that changes nothing on it, whatever the clock', async () => {
    await newDiskette();
    const reports = [{ name: 'R', file: 'employees', columns: ['name'] }];
    const printingAt = (time) =>
      job('r.json', { reports, steps: [{ do: 'clock', at: time }, print('defined', { name: 'R' })] });
    await running([printingAt('1982-05-01T09:00:00')], 'a', 'data.imd');
    const state = () => [read('data.imd'), fs.statSync(at('data.imd')).ino];
    const before = state();
    expect(await running([printingAt('1982-06-01T09:00:00')], 'b', 'data.imd')).toBe('done');
    expect(state()).toEqual(before);
  });

  test('is made where a dangling link leads, keeps its mode, and says when it parts from a hard link', async () => {
    fs.symlinkSync('real.imd', at('data.imd'));
    expect(await newDiskette()).toBe('done');
    fs.chmodSync(at('real.imd'), 0o666);
    fs.linkSync(at('real.imd'), at('twin.imd'));
    expect(await running([renaming('Second')], 'a', 'data.imd')).toBe('done J5207');
    expect([fs.readlinkSync(at('data.imd')), fs.statSync(at('real.imd')).mode & 0o777]).toEqual(['real.imd', 0o666]);
    fs.symlinkSync('unmounted/real.imd', at('far.imd'));
    expect(await newDiskette('far.imd')).toBe('refused J5206');
  });

  test('that another program writes during the run is left as that wrote it', async () => {
    await newDiskette();
    const overtaken = async (image) => {
      fs.writeFileSync(at('data.imd'), 'Restored');
      image.replace(Buffer.from('Ours'));
    };
    expect([await outcome(() => changingImage(at('data.imd'), overtaken)), read('data.imd')]).toEqual([
      'refused J5204',
      'Restored',
    ]);
  });

  test('that is claimed from another computer is refused until the claim has lapsed', async () => {
    const claim = at(`.data.imd.lock-1@not-${hostname()}`);
    fs.writeFileSync(claim, '');
    expect(await newDiskette()).toBe('refused J5203');
    fs.utimesSync(claim, 0, 0);
    expect(await newDiskette()).toBe('done');
  });

  test('that is in use is refused under any name; once that run is killed, just one of two more posts the batch', async () => {
    const started = (name, out) =>
      spawn(process.execPath, [COMMAND, 'run', name, '--out', out, '--disk', 'data.imd'], { cwd: folder });
    await newDiskette();
    fs.symlinkSync('data.imd', at('link.imd'));
    const holder = started(job('long.json', { steps: Array(20_000).fill(print('department-list')) }), 'long');
    await vi.waitFor(() => expect(list()).toContain('long'), 60_000);
    holder.kill('SIGSTOP');
    const others = [
      await running(['pay.json'], 'a', 'link.imd'),
      await outcome(() => passwordCommand(at('data.imd'), {})),
    ];
    holder.kill('SIGKILL');
    await once(holder, 'close');
    expect(others).toEqual(['refused J5203', 'refused J5203']);

    const codes = await Promise.all(['a', 'b'].map(async (out) => (await once(started('pay.json', out), 'close'))[0]));
    expect([codes.sort(), list().filter((name) => name.includes('lock'))]).toEqual([[0, 1], []]);
  });
});

test('serve outlives any Range', async () => {
  const server = await serverOf(folder);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const address = `http://127.0.0.1:${server.address().port}/co.json`;
    const statuses = [];
    for (const range of ['bytes=10-5', 'bytes=-5', 'bytes=0-0', 'lines=a-b', 'bytes=5-10', 'bytes=99999999-'])
      statuses.push((await fetch(address, { headers: { range } })).status);
    expect(statuses).toEqual([200, 200, 200, 200, 206, 416]);
  } finally {
    server.close().closeAllConnections();
  }
});
