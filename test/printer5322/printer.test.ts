import { describe, expect, test } from 'vitest';
import { decimal } from '../../src/common/money.ts';
import { Carriage } from '../../src/printer5322/carriage.ts';
import { BODY_LINES, paginate } from '../../src/printer5322/pages.ts';
import { STOCK_PAPER, printout, streamPages, streamUtf8 } from '../../src/printer5322/printout.ts';
import { Table, amounts, left } from '../../src/printer5322/table.ts';
import { printingTime } from '../../src/printer5322/timing.ts';
import { textOf } from '../support/jobs.ts';

const paper = (...pages) => printout('test', 'Test', STOCK_PAPER, pages);

test('the stream is EBCDIC with NL and FF, and its text has no trailing blanks', () => {
  const { stream } = paper(['A1  ', '', ' é', '', ''], ['z']);
  expect([...stream]).toEqual([0xc1, 0xf1, 0x15, 0x15, 0x40, 0x51, 0x15, 0x0c, 0xa9, 0x15, 0x0c]);
  expect(textOf(streamUtf8(stream))).toBe('A1\n\n é\n\fz\n');
  expect(() => paper(['x'.repeat(133)])).toThrow('does not fit');
});

test('a figure too wide for its column loses its commas, then takes a line of its own, and is never cut', () => {
  const table = new Table({ name: left('Name', 4), pay: amounts('Pay', 8) });
  expect(table.rows(['1234.5', '12345.5', '123456789'].map((pay) => ({ name: 'Abcd', pay: decimal(pay) })))).toEqual([
    'Abcd 1,234.50',
    'Abcd 12345.50',
    'Abcd',
    ' 123456789.00',
  ]);
});

test('a block stays whole unless it is longer than a page', () => {
  const block = (length) => Array(length).fill('line');
  const pages = paginate((page) => [`Page ${page}`], [{ blocks: [block(30), block(30), block(BODY_LINES + 5)] }]);
  expect(pages.map((page) => page.filter((line) => line === 'line').length)).toEqual([30, 30, BODY_LINES, 5]);
});

describe('the carriage', () => {
  const SOLID = 'X'.repeat(120);
  function started(report) {
    let time = 0;
    const carriage = new Carriage(() => time);
    carriage.load(report);
    return Object.assign(carriage, {
      after(milliseconds) {
        time += milliseconds;
        carriage.advance();
        return carriage.head;
      },
    });
  }

  test('strikes 80 characters a second, and comes back on the next line', () => {
    const carriage = started(paper([SOLID, SOLID]));
    expect(carriage.after(1000).partLine).toBe('X'.repeat(80));
    expect(carriage.after(500 + 60 + 250).partLine).toBe(' '.repeat(100) + 'X'.repeat(20));
  });

  test.each([80, 160])('at %i cps it ends when the model says, in one long wait or many short ones', (speed) => {
    const report = paper([SOLID, '', '   indented'], ['second page']);
    const total = printingTime(STOCK_PAPER, streamPages(report.stream), speed);
    for (const steps of [1, 997]) {
      const carriage = started(report);
      carriage.setSpeed(speed);
      for (let step = 0; step < steps; step++) carriage.after((total - 1) / steps);
      expect([carriage.isBusy, (carriage.after(2), carriage.isBusy)]).toEqual([true, false]);
    }
  });

  test('time spent stopped does not count', () => {
    const carriage = started(paper([SOLID]));
    carriage.after(500);
    carriage.setStopped(true);
    carriage.after(60_000);
    carriage.setStopped(false);
    expect(carriage.after(250).partLine).toHaveLength(60);
  });

  test('a jam spoils the rest of its sheet and no more', () => {
    const carriage = started(paper(['a', 'b'], ['c', 'd'], ['e', 'f']));
    carriage.jam(1);
    carriage.finishNow();
    expect(carriage.state).toBe('jammed');
    carriage.setStopped(false);
    carriage.finishNow();
    expect(carriage.sheets.map(({ printed, jammed = false }) => [printed, jammed])).toEqual([
      [2, false],
      [1, true],
      [2, false],
    ]);
  });

  test('cancel drops what is waiting', () => {
    const carriage = started(paper([SOLID], [SOLID]));
    carriage.cancel();
    expect([carriage.isBusy, carriage.sheets.length]).toEqual([false, 1]);
  });
});
