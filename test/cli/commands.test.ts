import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import packageJson from '../../package.json';
import {
  COMMAND,
  PAY_RUN,
  datamasterIn,
  filesIn,
  newFolder,
  shipped,
  withoutNotices,
} from '../support/command-line.ts';
import { foreignImage } from '../support/foreign-images.ts';
import { jobFile, print } from '../support/jobs.ts';

let folder;
beforeEach(() => void (folder = newFolder()));
afterEach(() => rmSync(folder, { recursive: true }));

const at = (name) => join(folder, name);
const read = (name) => readFileSync(at(name), 'latin1');
const write = (name, content) => (writeFileSync(at(name), content), name);
const job = (name, ...steps) => write(name, jobFile({ steps }).bytes);
const datamaster = (...args) => datamasterIn(folder, args);
function succeeds(...args) {
  const { status, stdout, stderr } = datamaster(...args);
  expect([status, withoutNotices(stderr)]).toEqual([0, '']);
  return stdout;
}
const REPRINT = ['register', 'checks', 'journal'].map((report) => ({ do: 'reprint', report }));

describe('run', () => {
  test('writes the same text, PDF and image in any time zone and locale', () => {
    const [here, there] = [
      { TZ: 'America/Adak', LC_ALL: 'C' },
      { TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' },
    ].map((env, index) => {
      datamasterIn(folder, ['run', ...PAY_RUN, '--pdf', '--out', `${index}`, '--disk', `${index}/data.imd`], env);
      return filesIn(folder, `${index}`);
    });
    expect(here['002-register.txt']).toBe(readFileSync('test/golden/pay-run/002-register.txt', 'latin1'));
    expect(here['002-register.pdf']).toMatch(/^%PDF/);
    expect(Object.keys(here).filter((name) => here[name] !== there[name])).toEqual([]);
  });

  test('bad input exits with 1, says why, leaves no output and does not change the diskette', () => {
    succeeds('run', PAY_RUN[0], '--out', 'first', '--disk', 'data.imd');
    const before = read('data.imd');
    const { status, stderr } = datamaster(
      'run',
      PAY_RUN[1],
      job('bad.json', print('w2', { tax: 'NONE' })),
      '--out',
      'deep/out',
      '--disk',
      'data.imd',
    );
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^bad.json: steps\[0\].tax: "NONE": A\d+ \* Tax NONE is not on file\n$/),
    ]);
    expect(readdirSync(folder).sort()).toEqual(['bad.json', 'data.imd', 'first']);
    expect(read('data.imd') === before).toBe(true);
  });

  test.each([
    [['missing.json', '--out', 'out'], 'missing.json: J5020 * It cannot be read: there is no such file or folder'],
    [[PAY_RUN[0], '--out', 'notes.txt/out'], 'It cannot be written'],
    [[PAY_RUN[0], '--out', 'out', '--disk', 'notes.txt'], 'notes.txt: D4111'],
    [[PAY_RUN[0]], "required option '--out <dir>'"],
  ])('a wrong path or option is named, with no stack trace (%#)', (args, said) => {
    write('notes.txt', 'Mine');
    const { status, stderr } = datamaster('run', ...args);
    expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(said)]]);
    expect(filesIn(folder)).toEqual({ 'notes.txt': 'Mine' });
  });

  test("a second run into a folder takes away the first one's printouts, and nothing else", () => {
    succeeds('run', ...PAY_RUN, '--out', 'out');
    write('out/002-register.txt', 'With my notes');
    succeeds('run', PAY_RUN[0], '--out', 'out');
    expect(readdirSync(at('out'))).toEqual(['002-register.txt', 'checks.csv', 'manifest.json']);
  });

  test('Ctrl-C cancels a long job, and leaves nothing', async () => {
    const long = job('long.json', ...Array(20_000).fill(print('department-list')));
    const child = spawn(process.execPath, [COMMAND, 'run', PAY_RUN[0], long, '--out', 'out', '--disk', 'data.imd'], {
      cwd: folder,
    });
    await vi.waitFor(() => expect(readdirSync(at('out'), { recursive: true }).length).toBeGreaterThan(1), 60_000);
    child.kill('SIGINT');
    expect(String(await once(child.stderr, 'data'))).toContain('J5008');
    expect((await once(child, 'close'))[0]).toBe(1);
    expect(readdirSync(folder)).toEqual(['long.json']);
  });
});

describe('diskettes', () => {
  test('an image carries the open batch from one run to the next', () => {
    const { steps } = JSON.parse(readFileSync(PAY_RUN[1], 'utf8'));
    succeeds('run', PAY_RUN[0], job('first.json', ...steps.slice(0, 5)), '--out', 'a', '--disk', 'data.imd');
    succeeds('run', job('rest.json', ...steps.slice(5)), '--out', 'b', '--disk', 'data.imd');
    expect(read('b/001-register.txt')).toBe(readFileSync('test/golden/pay-run/002-register.txt', 'latin1'));
  });

  // CI installs libdsk-utils, and must not pass without it.
  test.skipIf(!process.env.CI && spawnSync('dskdump').error)(
    'an image that dskdump has rewritten prints the same bytes',
    () => {
      succeeds('run', ...PAY_RUN, '--out', 'a', '--disk', 'data.imd');
      expect(
        spawnSync('dskdump', ['-itype', 'imd', '-otype', 'imd', 'data.imd', 'copy.imd'], { cwd: folder }).status,
      ).toBe(0);
      succeeds('run', job('again.json', ...REPRINT), '--out', 'b', '--disk', 'copy.imd');
      expect(['001-register', '002-checks', '003-journal'].map((name) => read(`b/${name}.txt`))).toEqual(
        ['002-register', '003-checks', '004-journal'].map((name) => read(`a/${name}.txt`)),
      );
    },
  );

  test('dir lists, shows and saves the files of ours and of a foreign one', () => {
    succeeds('run', PAY_RUN[0], '--out', 'a', '--disk', 'data.imd');
    expect(succeeds('dir', 'data.imd')).toMatch(/^Volume PAYDAT, type 2D[^]*\nEMPLOYEE +\d+/);
    expect(succeeds('dir', 'data.imd', 'dept', '--hex')).toMatch(/^00000000 {2}C4 C1 C4 D4 .* DADM/);
    succeeds('dir', 'data.imd', 'DEPT', '--save', 'dept.bin');
    expect(read('dept.bin')).toMatch(/^\xc4\xc1\xc4\xd4/);
    expect(succeeds('dir', write('foreign.imd', foreignImage('1')))).toMatch(/^Volume \w+, type 1 diskette/);
  });

  test('a password that is set is needed by every later command', () => {
    succeeds('run', ...PAY_RUN, '--out', 'a', '--disk', 'data.imd');
    expect(datamasterIn(folder, ['password', 'data.imd'], { DATAMASTER_NEW_PASSWORD: 'sesame' }).status).toBe(0);
    const known = (...args) => datamasterIn(folder, args, { DATAMASTER_PASSWORD: 'sesame' }).status;
    for (const args of [
      ['run', job('none.json'), '--out', 'b', '--disk', 'data.imd'],
      ['explain', '102', 'data.imd'],
      ['verify', 'data.imd'],
      ['export', 'data.imd', '--out', 'c'],
    ]) {
      expect([datamaster(...args).status, known(...args)]).toEqual([1, 0]);
    }
    expect(known('password', 'data.imd', '--remove')).toBe(0);
    succeeds('verify', 'data.imd');
  });
});

describe('verify', () => {
  beforeEach(() => {
    copyFileSync(PAY_RUN[1], at('pay-run.json'));
    succeeds('run', PAY_RUN[0], '--out', 'first', '--disk', 'data.imd');
    succeeds('run', 'pay-run.json', '--out', 'out', '--disk', 'data.imd');
  });

  test('confirms a run from its starting image, and the books of its diskette', () => {
    expect(existsSync(at('out/start.imd'))).toBe(true);
    for (const target of ['out', 'first/manifest.json', 'data.imd'])
      expect(succeeds('verify', target)).toMatch(/\nVerified.\n$/);
  });

  test.each([
    ['out/002-register.txt', ['76.85', '67.85'], 'Output 002-register.txt has changed since the run'],
    ['pay-run.json', ['"38"', '"39"'], 'Input ../pay-run.json has changed since the run'],
    ['out/manifest.json', [/(?<="end": ")\w+/, '0'.repeat(64)], 'Run again, the job does not leave the diskette'],
    [
      'out/manifest.json',
      [/(?<=checks.csv",\s+"sha256": ")\w+/, '0'.repeat(64)],
      'Run again, the job does not give the checks.csv',
    ],
  ])('finds a change to %s', (name, change, fault) => {
    write(name, read(name).replace(...change));
    const { status, stdout } = datamaster('verify', 'out');
    expect([status, stdout]).toEqual([1, expect.stringContaining(`FAULT: ${fault}`)]);
  });
});

test("compare's exit codes are diff's", () => {
  const [old, spaced] = [write('old.txt', 'Net pay  104.41\n'), write('spaced.txt', 'Net pay 104.41\n')];
  const calls = [[old, old], [old, spaced], ['--loose', old, spaced], [old, 'missing.txt'], [old]];
  expect(calls.map((args) => datamaster('compare', ...args).status)).toEqual([0, 1, 0, 2, 2]);
});

test('the old register that ships differs from its data in one figure', () => {
  succeeds(
    'run',
    PAY_RUN[0],
    ...['employees.csv', 'hours.csv', 'register.json'].map((name) => shipped(`audit/${name}`)),
    '--out',
    'out',
  );
  expect(datamaster('compare', '--loose', shipped('audit/old-register.txt'), 'out/001-register.txt').stdout).toMatch(
    /^page 1, line 23, column 128: figure 12.09 in the old, 12.90 in the new\n.*\n.*\nDifferent: 1 figure.\n$/,
  );
});

test('explain says why 76.85 was withheld from 200.00', () => {
  expect(succeeds('explain', '102').replace(/\s+/g, ' ')).toMatch(
    /200.00 x 52 = 10,400.00.*weekly table, yet it has a factor of 52.*Divided by 52.*to 76.85/,
  );
  expect(datamaster('explain', '999').stderr).toContain('check 999');
});

test("demo and play print the brochure's register with no input files", () => {
  const register = readFileSync('test/golden/pay-run/002-register.txt', 'utf8');
  expect(succeeds('demo')).toContain(register);
  succeeds('play', 'pay-run', '--out', 'out');
  expect(read('out/001-register.txt')).toBe(register);
});

test('export and templates write files that run takes', () => {
  succeeds('export', ...PAY_RUN, '--out', 'data');
  succeeds('export', 'data/company.json', 'data/employees.csv', '--out', 'again');
  expect(read('again/employees.csv')).toBe(read('data/employees.csv'));
  succeeds('templates', '--out', 'empty');
  expect(readdirSync(at('empty'))).toEqual(['employees.csv', 'lines.csv']);
});

test('--help and --version', () => {
  expect(succeeds('--help')).toMatch(/^Usage: datamaster/);
  expect(succeeds('--version')).toBe(`${packageJson.version}\n`);
});
