// Installs the package outside the checkout, as a user would. It needs the npm registry, so `npm test` leaves it out.
// With INSTALL_FROM=git it installs the last commit from a git URL, in place of the tarball.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { newFolder } from '../support/command-line.ts';

const home = newFolder();
const command = join(home, 'node_modules/.bin/datamaster');
const run = (program, args, cwd = home) => execFileSync(program, args, { cwd, encoding: 'utf8' });
const register = readFileSync('test/golden/pay-run/002-register.txt', 'utf8');

function source() {
  if (process.env.INSTALL_FROM === 'git') return `git+${pathToFileURL('.').href}`;
  return `./${run('npm', ['pack', '--silent', '--pack-destination', home], '.').trim().split('\n').at(-1)}`;
}

beforeAll(() => {
  writeFileSync(join(home, 'package.json'), '{ "type": "module" }');
  run('npm', ['install', '--no-audit', '--no-fund', source()]);
}, 900_000);

afterAll(() => rmSync(home, { recursive: true }));

test('--version and --help', () => {
  expect(run(command, ['--version'])).toBe(`${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`);
  expect(run(command, ['--help'])).toMatch(/^Usage: datamaster/);
});

test("demo prints the brochure's reports, and their PDFs", () => {
  expect(run(command, ['demo'])).toContain(register);
  run(command, ['demo', '--out', 'out', '--pdf']);
  expect(readFileSync(join(home, 'out/002-register.pdf'), 'latin1')).toMatch(/^%PDF/);
});

test('serve gives the page and its script', async () => {
  const server = spawn(command, ['serve', '--no-open', '--port', '0']);
  try {
    const [address] = /http\S+/.exec(await once(server.stdout, 'data'));
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text());
    expect(await (await fetch(new URL(script, address))).text()).toContain('Payroll menu');
  } finally {
    server.kill();
  }
});

test.each(['site/licenses.md', 'datamaster.html'])(
  "%s has the licences of the font and the worker's libraries",
  (path) => {
    const text = readFileSync(join(home, 'node_modules/datamaster-payroll/dist', path), 'utf8');
    for (const name of ['The 3270 font', '@xterm/xterm', '@cantoo/pdf-lib']) expect(text).toContain(`\n## ${name}`);
  },
);

test("the docs' library example passes the type checker, runs a job and drives the console", () => {
  const [, example] = /```ts\n([^]*?)```/.exec(readFileSync('docs/library.md', 'utf8'));
  writeFileSync(join(home, 'example.ts'), `${example}\n// @ts-expect-error\nif (!machine) await runJob('a file');`);
  const options = [
    '--strict',
    '--module',
    'nodenext',
    '--types',
    'node',
    '--typeRoots',
    resolve('node_modules/@types'),
  ];
  run(process.execPath, [resolve('node_modules/typescript/bin/tsc'), ...options, 'example.ts']);
  const printed = run(process.execPath, ['example.js']);
  expect(printed).toContain(register);
  expect(printed).toContain('Timothy P. Glinski');
  expect(printed).toContain('A3547');
});
