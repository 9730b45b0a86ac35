import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { STOCK_PAPER, printout } from '../../src/printer5322/printout.ts';
import { printoutFileName } from '../../src/web/paper/save.ts';
import { NO_FILTER, filtered, grouped } from '../../src/web/paper/tray-groups.ts';
import { Tray } from '../../src/web/storage/tray.ts';

const at = '1982-04-08T09:21:36';
const entry = (id, title, company, batch) => ({ id, title, report: title.toLowerCase(), company, batch, at, pages: 1 });
const ENTRIES = [
  entry(5, 'Register', 'Acme', 12),
  entry(4, 'Register', 'Bolt & Co.', 1),
  entry(3, 'W-2', 'Acme'),
  entry(2, 'Checks', 'Acme', 1),
  entry(1, 'Register', 'Acme', 1),
  entry(0, 'Copy Display'),
];
const ids = (entries) => entries.map(({ id }) => id);

test('printouts are grouped by company and batch, the latest first', () => {
  expect([...grouped(ENTRIES)].map(([name, own]) => [name, ids(own)])).toEqual([
    ['Acme, batch 12', [5]],
    ['Bolt & Co., batch 1', [4]],
    ['Acme', [3]],
    ['Acme, batch 1', [2, 1]],
    ['Other printouts', [0]],
  ]);
});

test.each([
  [{}, [5, 4, 3, 2, 1, 0]],
  [{ words: 'Batch 1' }, [4, 2, 1]],
  [{ words: 'acme  REG 4/08' }, [5, 1]],
  [{ company: 'Acme', title: 'Register', words: 'batch 1' }, [1]],
  [{ words: '(' }, []],
])('the filter %j finds %j', (filter, wanted) => {
  expect(ids(filtered(ENTRIES, { ...NO_FILTER, ...filter }))).toEqual(wanted);
});

test('file names tell printouts apart, even with the clock held, and are safe', async () => {
  const tray = new Tray();
  const register = { ...printout('register', 'Register', STOCK_PAPER, [[]]), company: '../Bolt & Co.', batch: 1 };
  const names = [];
  for (const each of [register, register, printout('display', 'Copy Display', STOCK_PAPER, [[]])]) {
    await tray.add(each, at, false);
    names.push(printoutFileName(tray.last, 'txt'));
  }
  expect(names).toEqual([
    'bolt-co-batch-1-register-1982-04-08-092136.txt',
    'bolt-co-batch-1-register-1982-04-08-092136-2.txt',
    'display-1982-04-08-092136.txt',
  ]);
});
