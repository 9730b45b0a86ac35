import { expect, test } from 'vitest';
import { sitDown } from '../../support/console.ts';
import { company, employee, hours, payRun, print, run, textOf } from '../../support/jobs.ts';

/** The captions of the boxes that have an X on a printout's first form. */
function marked({ outputs }, report = 'w2') {
  const { printout, bytes } = outputs.findLast((each) => each.printout?.report === report);
  return markedOn(printout, textOf(bytes));
}

function markedOn({ form }, text) {
  const lines = text.split('\n').slice(0, 22);
  return form.preprinted
    .filter(({ row, column, width }) => lines[row + 1]?.slice(column, column + width).trim() === 'X')
    .map((box) => box.text);
}

const paid = (fields, ...steps) => run(company([employee(fields)]), [...payRun([hours(40)]), ...steps]);

test.each([
  ['statutory', '5 Stat. emp.'],
  ['deceased', 'Deceased'],
  ['legalRepresentative', 'Legal rep.'],
  ['household', '942 emp.'],
])('%s marks its own box, on both programs and after the close', async (name, caption) => {
  const result = await paid(
    { w2Marks: { [name]: true } },
    { do: 'close', period: 'year' },
    { do: 'w2-setup', style: '1982' },
    print('w2', { year: 1982 }),
    print('w2-forms', { year: 1982 }),
  );
  expect([marked(result), marked(result, 'w2-forms')]).toEqual([[caption], [caption]]);
});

test.each([
  [{}, ['5 Pension plan']],
  [{ void: true }, ['5 Pension plan', 'Void']],
  [{ allMarks: true }, ['Pension plan']],
  [{ correction: true, void: true }, ['Pension plan', 'Correction', 'Void']],
])('a printing with %j marks %j', async (choices, captions) => {
  expect(marked(await paid({ pension: true }, print('w2', choices)))).toEqual(captions);
});

test("a closed year's marks can be corrected", async () => {
  const correct = { do: 'correct', year: 1982, employee: 1, w2Marks: { deceased: true } };
  expect(marked(await paid({}, { do: 'close', period: 'year' }, correct, print('w2', { year: 1982 })))).toEqual([
    'Deceased',
  ]);
});

test('a statutory employee is marked on the form of 2001, and in its file', async () => {
  const fields = { pension: true, w2Marks: { statutory: true }, address: ['2 Sample St.', 'Atlanta, GA 30301'] };
  const setUp = { do: 'w2-setup', contact: 'A Clerk', telephone: '5550100' };
  const result = await paid(fields, setUp, print('w2-forms'), { do: 'w2-file' });
  expect(marked(result, 'w2-forms').sort()).toEqual(['13 Statutory', 'Retirement plan']);
  expect(/^RW.*/m.exec(result.named('W2REPORT'))[0].slice(485, 489)).toBe('1 10');
});

test("at the screen, the employee's marks are in file maintenance and the printing's on Cmd 2", async () => {
  const clerk = await sitDown({ volume: (await paid({})).volume });
  await clerk.key('20\n11\n1\n<FieldBack>Y\n<Cmd9>');
  expect(await clerk.key('9\nN\n<Cmd2>\tY\n')).toMatch(/Correction W-2 reports/);
  await clerk.key('\n');
  expect(markedOn(clerk.printer.printouts.at(-1), clerk.printed('w2')[0])).toEqual(['942 emp.', 'Correction']);
});
