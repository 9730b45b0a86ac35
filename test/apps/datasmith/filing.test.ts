import nacha from '@midlandsbank/node-nacha';
import { describe, expect, test } from 'vitest';
import { MIDWEST, sitDown } from '../../support/console.ts';
import {
  company,
  employee,
  enter,
  hours,
  payRun,
  print,
  refusal,
  register,
  run,
  squeezed,
  textOf,
} from '../../support/jobs.ts';

/** Positions count from 1, as in the specifications. */
const at = (record, first, last) => record.slice(first - 1, last);
const numberAt = (...where) => BigInt(at(...where));
const sumAt = (records, first, last) => records.reduce((sum, record) => sum + numberAt(record, first, last), 0n);

describe('direct deposit', () => {
  const ROUTINGS = ['231380104', '999999992', '011000015'];
  const staff = Array.from({ length: 330 }, (_, index) =>
    employee({
      number: index + 1,
      name: `Émployee with a name ${index}`,
      payType: 'S',
      salary: `${300 + index}.33`,
      deposit:
        index === 0
          ? undefined
          : { routing: ROUTINGS[index % 3], account: `00${index}`, type: index % 2 ? 'savings' : 'checking' },
    }),
  );
  const banked = (employees) =>
    company(employees, { checkForm: 'stub-under', bank: { name: 'Sample Bank', routing: '231380104' } });

  test("the file's hashes and totals follow from its own bytes, and from the checks", async () => {
    const result = await run(banked(staff), [
      register(),
      { do: 'checks', paper: [2] },
      { do: 'post' },
      { do: 'deposit-file' },
    ]);
    const records = result.named('DEPOSIT-001.ACH').split('\r\n').slice(0, -1);
    const [entries, [batch], [control]] = ['6', '8', '9'].map((type) => records.filter((record) => record[0] === type));
    expect([new Set(records.map(({ length }) => length)), records.length % 10, entries.length]).toEqual([
      new Set([94]),
      0,
      328,
    ]);

    const [sum, cents] = [sumAt(entries, 4, 11), sumAt(entries, 30, 39)];
    expect(sum).toBeGreaterThan(10n ** 10n);
    expect([numberAt(batch, 5, 10), numberAt(batch, 11, 20), numberAt(batch, 21, 32), numberAt(batch, 33, 44)]).toEqual(
      [328n, sum % 10n ** 10n, 0n, cents],
    );
    expect([
      numberAt(control, 2, 7),
      numberAt(control, 8, 13),
      numberAt(control, 14, 21),
      numberAt(control, 22, 31),
      numberAt(control, 44, 55),
    ]).toEqual([1n, BigInt(records.length / 10), 328n, sum % 10n ** 10n, cents]);
    expect(cents).toBe(result.checks.slice(2).reduce((total, { net }) => total + BigInt(net.replace('.', '')), 0n));
    for (const entry of entries)
      expect([...at(entry, 4, 12)].reduce((total, digit, place) => total + digit * [3, 7, 1][place % 3], 0) % 10).toBe(
        0,
      );

    const [{ entryClassCode, effectiveDate, entries: read }] = nacha.from(records.join('\n')).data.batches;
    expect([
      entryClassCode,
      effectiveDate,
      read[0].dfiAccount,
      read[0].receivingCompanyName,
      String(read[1].transactionCode),
    ]).toEqual(['PPD', '820409', '002', 'EMPLOYEE WITH A NAME 2', '32']);
    expect(
      result
        .last('checks')
        .split('\f')
        .slice(0, 3)
        .map((form) => form.includes('DEPOSIT NOTICE, NOT A CHECK')),
    ).toEqual([false, false, true]);
  });

  test('a deposit that was cancelled and written again is in the file once', async () => {
    const start = await run(banked(staff.slice(0, 3)), [
      register(),
      { do: 'checks' },
      { ...register({ firstCheck: 104 }), do: 'calculate', force: true },
      { do: 'checks' },
      { do: 'post' },
    ]);
    const clerk = await sitDown({ sample: MIDWEST, ...start });
    await clerk.key('CK\nDD\n\n');
    expect(textOf(clerk.saved[0].bytes).match(/^6/gm)).toHaveLength(2);
  });

  test('a wrong check digit is refused', async () => {
    expect(await refusal(run(banked([employee({ deposit: { routing: '231380105', account: '1' } })])))).toContain(
      'the right check digit',
    );
  });
});

describe('year end', () => {
  const address = ['2 Sample St.', 'Boston, MA 02138-0001'];
  const bodies = ['SAA', 'SBB', 'SCC'].map((code) => ({
    code,
    name: code,
    kind: 'state',
    percent: 1,
    employerId: `ID-${code}`,
  }));
  const staff = [
    employee({
      name: 'Ann B. Sample Jr.',
      address,
      rate: 99,
      pension: true,
      taxes: bodies.map(({ code }) => ({ code })),
      deductions: [{ code: 'PEN', amount: 100, taxable: false }],
    }),
    employee({ number: 2, name: 'Núñez, José', ssn: '000-00-0002', address, eic: 'S' }),
    employee({ number: 3, name: 'Big Contractor', ssn: '000-00-0003', address, rate: 15, contractor: true }),
    employee({ number: 4, name: 'Small Contractor', address, contractor: true }),
  ];
  const lines = [hours(900), hours(10, { employee: 2 }), hours(40, { employee: 3 }), hours(40, { employee: 4 })];
  const closedYear = () =>
    run(
      company([]),
      { periodTables: ['rates-2001'], taxes: bodies, deductions: [{ code: 'PEN', w2Code: 'D' }], employees: staff },
      [
        ...payRun(lines, { checkDate: '2001-12-28' }),
        { do: 'close', period: 'year' },
        { do: 'w2-setup', contact: 'Payroll office', telephone: '(404) 555-0100' },
      ],
    );

  test("MMREF-1's totals follow from its own bytes", async () => {
    const records = (await (await closedYear()).more([{ do: 'w2-file', year: 2001 }]))
      .named('W2REPORT')
      .split('\r\n')
      .slice(0, -1);
    expect(records.map((record) => `${at(record, 1, 2)} ${record.length}`)).toEqual(
      ['RA', 'RE', 'RW', 'RW', 'RT', 'RF'].map((code) => `${code} 512`),
    );
    const [submitter, employer, first, second, total, final] = records;
    const starts = [188, 199, 210, 221, 232, 243, 254, 265, 276, 287, 298, 309, 320, 331, 342, 353];
    starts.forEach((start, index) =>
      expect(numberAt(total, 10 + 15 * index, 24 + 15 * index)).toBe(sumAt([first, second], start, start + 10)),
    );
    expect(starts.slice(0, 10).map((start) => Number(numberAt(first, start, start + 10)))).toEqual([
      8_900_000, 890_000, 8_040_000, 498_480, 8_910_000, 129_195, 0, 0, 0, 10_000,
    ]);
    expect([numberAt(total, 3, 9), numberAt(final, 8, 16), at(employer, 3, 16), at(first, 488, 488)]).toEqual([
      2n,
      2n,
      '2001 123456789',
      '1',
    ]);
    expect([at(first, 3, 142), at(second, 12, 61), at(submitter, 396, 437)].map(squeezed)).toEqual([
      '000000001ANN B SAMPLE JR 2 SAMPLE ST. BOSTON MA021380001',
      'JOSE NUNEZ',
      'PAYROLL OFFICE 4045550100',
    ]);
  });

  test('an address that the file cannot hold is refused, naming the employee', async () => {
    const steps = [enter(hours(1)), ...payRun([]), { do: 'w2-setup', contact: 'A', telephone: '1' }, { do: 'w2-file' }];
    expect(await refusal(run(company(), steps))).toContain('Employee 1: The address of the employee must end with');
  });

  test('the menus print W-2s, the W-3, 1099s and the 1096, as jobs do', async () => {
    const start = await closedYear();
    const clerk = await sitDown({ sample: MIDWEST, ...start });
    await clerk.key('W2\n99\n2001\n\nWD\n2001\nW2\nAW\nFF\nPW\n2001\n\nRW\n2\t2001\n\nPS\n1\t2001\n\nW3\n2001\n\n');
    const year = 2001;
    const reports = [
      print('1099', { year }),
      print('1096', { year }),
      print('w2-alignment'),
      print('form-feed'),
      print('w2-forms', { year }),
      print('w3', { year }),
      print('w2-forms', { year, fromEmployee: 2 }),
      print('w2-forms', { year, employee: 1 }),
      print('w3', { year }),
    ];
    const job = await start.more([...reports, { do: 'w2-file', year }]);
    expect([...clerk.paper, textOf(clerk.saved[0].bytes)]).toEqual(
      job.outputs.slice(0, -1).map(({ bytes }) => textOf(bytes)),
    );

    const [misc, summary, , , all, w3, restarted] = clerk.paper.map(squeezed);
    expect([misc.includes('Big Contractor'), misc.includes('Small'), all.includes('Contractor')]).toEqual([
      true,
      false,
      false,
    ]);
    expect(summary).toContain('12-3456789 1 .00 600.00');
    expect(all.match(/^[A-C]{2} ID.*/gm)).toEqual(
      ['AA', 'BB', 'CC'].map((state) => `${state} ID-S${state} 89,000.00 890.00`),
    );
    expect(w3).toMatch(/89,050.00 8,905.00[^]*^3 5.00$[^]*^X 267,000.00 2,670.00/m);
    expect(restarted).toMatch(/^\n\n3\n[^]*José\n\nNúñez/);
    await expect(clerk.paper.slice(0, 6).join('\f')).toMatchFileSnapshot('../../golden/year-end-forms.txt');
  });

  test('the set-up chooses the form of 1982', async () => {
    const clerk = await sitDown({ sample: MIDWEST });
    await clerk.key('W2\nW2\nSU\n2\nPS\n1\n');
    expect(clerk.printer.printouts[0].form.name).toBe('W-2 forms');
  });
});
