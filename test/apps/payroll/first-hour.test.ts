// What someone meets who has read no manual. Each step first checks that the screen said what to key.
import { describe, expect, test } from 'vitest';
import { Volume } from '../../../src/diskette/volume.ts';
import { MIDWEST, sitDown } from '../../support/console.ts';
import { company, employee, enter, hours, payRun, register, run, squeezed } from '../../support/jobs.ts';

const withBlank = (options = {}) => sitDown({ volume: Volume.prepare('NEWCO'), ...options });

async function follow(clerk, steps) {
  for (const [words, keys] of steps) {
    expect(squeezed(clerk.screen)).toContain(words);
    await clerk.key(keys);
  }
  expect(clerk.beeps).toBe(0);
}

const hiring = (number, pay) => [
  ['Employee no. or short name', `${number}\n`],
  ['Needed: name, soc sec no., department', `Worker ${number}\t\t00000000${number}\t\t\t\t\t\t\t`],
  ['Cmd 7 List departments', '<Cmd7>\n'],
  ['WK weekly', `WK\t${pay}\n`],
  ['Needed here: only marital status', 'S\n'],
  [`Employee ${number} has tax SGA`, ''],
];

test('from a blank diskette to three checks with federal and state tax, with no refusal', async () => {
  const clerk = await withBlank();
  await follow(clerk, [
    ['Next: 21, to set up a company', '21\n'],
    ['Key the name and address, then Cmd 2', 'Acme Tool Co.\t1 Main St.\tAtlanta, GA 30301<Cmd2>'],
    ['Ended before 4/08/82: Federal, January 1979', ''],
    ['Change any, and press Enter', '\n'],
    ['key a number for the first employee', ''],
    ...hiring(1, 'H\t6'),
    ...hiring(2, 'H\t7.50'),
    ...hiring(3, 'S\t\t400'),
    ['Cmd 9 End job', '<Cmd9>'],
    ['Next: 2, data entry', '2\n'],
    ['Cmd 7 List employees', '<Cmd7>\n1\t40\n<Cmd7>\t\n1\t40\n<Cmd9>\n'],
    ['Next: 4, the register', '4\n'],
    ['Key the first check no.', '\t\t\t1\n'],
    ['3 checks to print. Next: 5', '5\nN\n\n'],
    ['3 forms printed, numbered 1 to 3', '\n'],
    ['Next: 6', '6\nY\n\n'],
    ['Batch 1 is posted', ''],
  ]);
  for (const { ytd, taxes } of clerk.company().master.employees)
    expect([ytd.fit, ytd.fica, taxes[0].ytd.tax].map((tax) => tax.greaterThan(0))).toEqual([true, true, true]);
  expect(clerk.paper.join()).not.toContain('SUSPENSE');
  expect(clerk.printed('audit')).toHaveLength(1);
});

test("the brochure's run is keyed from the lists, and comes to IBM's totals", async () => {
  const clerk = await sitDown();
  const cards = [
    ['collins', '7\t8'],
    ['cone', '1\t40'],
    ['16000', '1\t40'],
    ['forrest', '1\t2\t\t\t<Cmd7>office\n'],
    ['forrest', '1\t38'],
    ['glinski', '1\t40\t3.75'],
    ['glinski', '2\t2'],
    ['64000', '1\t40'],
    ['75000', '5\t4'],
    ['tavor', '1\t40\t3.85'],
    ['forrest', '11\t\t\t24\t\t\t<Cmd7>MSHS\n'],
  ];
  await follow(clerk, [
    ['Next: 2', '2\n'],
    ...cards.map(([name, keys]) => ['Cmd 7 List employees', `<Cmd7>${name}\n${keys}\n`]),
    ['Line 11 saved', '48500\t8\t\t\t125\n68500\t4\t80\t\t1100\n<Cmd9>\n4\n\t\t\t101\n'],
    ['49000 Linda D. Miller: Gross exceeds salary check limit', '5\nN\n\n\n6\n'],
    ['Net pay 6,263.50', 'Y\n\n'],
  ]);
  expect(squeezed(clerk.printed('journal-summary')[0])).toContain('Totals 9,764.60 9,764.60');
});

test('the register says whom its frequencies would leave out, before it is printed', async () => {
  const clerk = await sitDown();
  expect(await clerk.key('2\n9000\t1\t40\n<Cmd9>\n4\n')).toMatch(/Add BW to the frequencies, to pay \d more salaried/);
  expect(await clerk.key('\t\t\t\t\tBW')).not.toContain('Add BW');
});

describe('set-up', () => {
  test('says what it lacks, and goes on after the power has been off', async () => {
    const first = await withBlank();
    expect(await first.key('21\nBare Co.\n')).toMatch(
      /Next: 21, to finish[^]*needs FICA rates, a\sfederal table and a dep/,
    );
    const clerk = await sitDown({ box: first.box });
    expect(await clerk.key('21\n')).toContain('Federal table to do');
    expect(await clerk.key('\n\n<Cmd9>21\n')).toMatch(/Federal table done[^]*Employees to do/);
  });

  test.each([
    ['1982-08-02', /year . . . 1982[^]*Federal table . . . 2 Federal, July 1982/, /Ended before|Began after/],
    [
      '2010-01-04',
      /Ended before 1\/04\/10: FICA, FUTA and minimum wage, 2001\nEnded before 1\/04\/10: Federal, 1988/,
      /Began/,
    ],
    ['1975-01-06', /Began after 1\/06\/75: Federal, January 1979/, /Ended/],
  ])('on %s proposes the nearest tables', async (day, shown, notShown) => {
    const clerk = await withBlank({ clock: `${day}T09:00:00` });
    const screen = await clerk.key('21\nDated Co.<Cmd2>');
    expect(screen).toMatch(shown);
    expect(screen).not.toMatch(notShown);
  });

  test.each([
    ['Cleveland, OH 44101', '', 'SOH'],
    ['Chicago, IL 60601', '\t\t\t2.5', 'SIL'],
    ['Austin, TX', '', undefined],
  ])('takes the home state from %s', async (city, keys, code) => {
    const clerk = await withBlank();
    await clerk.key(`21\nSome Co.\t${city}<Cmd2>${keys}\n1\nWorker\t\t000000001\t\t\t\t\t\t\tMAIN\tWK\tH\t6\nS\n`);
    expect([clerk.beeps, clerk.company().master.employees[0].taxes[0]?.code]).toEqual([0, code]);
    expect((await clerk.key('<Cmd0>')).includes('No table ships for TX')).toBe(code === undefined);
  });

  test('is in the other program too', async () => {
    const clerk = await withBlank({ sample: MIDWEST });
    expect(clerk.screen).toContain('Next: NC');
    expect(await clerk.key('NC\nSome Co.<Cmd2>\n')).toContain('key a number for the first employee');
  });
});

describe('a new employee', () => {
  const JOE = '20\n5\n1\nJoe\t\t000000001\t\t\t\t\t\t\tMAIN\tWK\tH\t6';

  test('is told first what the company lacks, and keeps what was keyed while that is mended', async () => {
    const clerk = await withBlank();
    expect(await clerk.key('21\nBare Co.\n20\n5\n1\n')).toContain('First the company needs FICA rates');
    expect(await clerk.key(`<Cmd9><Cmd9>${JOE}<Cmd2>\n`)).not.toContain('First the company needs');
    expect(await clerk.key('\nS\n')).toMatch(/1 Joe[^]*Record added/);
  });

  test('that was left unsaved is offered again, and not put back unasked', async () => {
    const clerk = await sitDown();
    const again = await clerk.key(`${JOE}<Cmd9>5\n1\n`);
    expect(again).toContain('Cmd 3 brings it back');
    expect(again).not.toContain('Joe');
    expect(await clerk.key('<Cmd3>\t\t\t\t\t\t\t\t\t<Cmd7><Cmd2>MAIN\nGENERAL\n<Cmd9>main\n\nS\n')).toMatch(
      /1 Joe[^]*no state tax yet/,
    );
  });

  test('is shown the codes of the taxes, and Cmd 1 goes back to the list of employees', async () => {
    const clerk = await sitDown(await run(company()));
    expect(await clerk.key('20\n5\n1<Cmd3>')).toContain('key SGA (GEORGIA), DCA (SDI) or LCLE (CLEVELAND)');
    expect(await clerk.key('<Cmd7>\n\n\n<Cmd1>')).toContain('Employee no. or short name');
    expect(clerk.company().master.employees[0].taxes.map(({ code }) => code)).toEqual(['SGA']);
  });
});

test.each([
  ['salaries need none. Next: 4', company([employee({ payType: 'S', salary: '400' })]), []],
  ['Next: CK and PC, in DATASMITH', company(undefined, { checkForm: 'stub-over' }), [enter(hours('8')), register()]],
  ['Next: 8, to close the year', company(undefined, { openQuarter: '1981-Q4' }), [{ do: 'close', period: 'quarter' }]],
  ['Today is after 1982-Q1. Close it (8)', company(undefined, { openQuarter: '1982-Q1' }), []],
])('the menu says "%s"', async (words, data, steps) => {
  expect((await sitDown(await run(data, steps))).screen).toContain(words);
});

test('posting says first what will go to SUSPENSE', async () => {
  const data = company(undefined, { accounts: { fit: '2200', fica: '2160' } });
  const clerk = await sitDown(await run(data, [enter(hours('40')), register(), { do: 'checks' }]));
  expect(await clerk.key('6\n')).toContain('To SUSPENSE, for want of a ledger account: Cash 166.60');
});

test('the W-2 screen says which taxing bodies are still to print', async () => {
  const clerk = await sitDown(await run(company([employee({ taxes: [{ code: 'SGA' }] })]), payRun([hours('40')])));
  expect(await clerk.key('9\nN\n')).toContain('Still to print for 1982: F001 and SGA');
  expect(await clerk.key('\n')).toContain('Still to print: SGA');
  expect(await clerk.key('\n9\nN\nSGA\n')).toContain('Every taxing body is done');
});

test('messages fit one thing as well as several, and name a field as its prompt does', async () => {
  const clerk = await sitDown(await run(company()));
  expect(await clerk.key('2\n1\t2\n')).toContain('An overtime line needs hours');
  expect(await clerk.key('8\n<Cmd9>\n4\n\t\t\t101\n5\nN\n\n')).toMatch(/1 form printed, numbered 101\n/);
  expect(await clerk.key('\n7\n101\n')).toContain('Void it?');
  const other = await sitDown({ sample: MIDWEST });
  expect(await other.key('RE\nOR\n13/45/87\n')).toContain('Payroll date must be a date');
});

test('a line that the review shows to be wrong is changed or deleted from there', async () => {
  const clerk = await sitDown();
  await follow(clerk, [
    ['Next: 2, data entry', '2\n9000\t1\t4\n16000\t1\t40\n<Cmd6>'],
    ['Cmd 3 Change', '<Cmd3>1\n\t\t40\n'],
    ['Line 1 changed', '<Cmd6>'],
    ['Cmd 4 Delete', '<Cmd4>2\nY\n'],
    ['Last line 1', '<Cmd9>'],
    ['Total 1 40.00', ''],
  ]);
  expect(await clerk.key('<Cmd3>')).toContain('Cmd 3 is not in use on this screen');
  expect(await clerk.key('\n3\n<Cmd6>')).toMatch(/Review[^]*Cmd 4 Delete/);
});

test('the next batch is a new number, so the posted ones are not offered for it', async () => {
  const clerk = await sitDown();
  const screen = await clerk.key('20\n1\n\t\t\t\t\t');
  expect(screen).toContain('Next batch: a whole number');
  expect(screen).not.toContain('Cmd 7');
});
