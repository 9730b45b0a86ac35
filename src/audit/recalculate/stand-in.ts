// Hours or tables that come with no company are loaded into one that stands in for the paper's.
import { noCompany } from '../../apps/payroll/messages/master.ts';
import { indexBy } from '../../common/lists.ts';
import { toUtf8, zeroFilled } from '../../common/text.ts';
import { JobError } from '../../input/job-error.ts';
import type { InputFile } from '../../input/text-file.ts';
import { JOB_FORMAT } from '../../jobs/job-format.ts';
import type { JobHost } from '../../jobs/run-job.ts';
import type { PaperRegister } from '../paper.ts';
import { calculate, type Calculation } from './calculation.ts';

const jobOf = (fields: object): InputFile => ({
  name: 'the company on the paper',
  bytes: toUtf8(JSON.stringify({ format: JOB_FORMAT, ...fields })),
});

const isCode = (code: string | undefined): code is string => /^[!-~]{1,4}$/.test(code ?? '');
const named = (codes: readonly (string | undefined)[]): object[] =>
  [...new Set(codes.filter(isCode).map((code) => code.toUpperCase()))].map((code) => ({ code, name: code }));

/** Only enough of each employee for lines of pay to be keyed. */
function staffOn(registers: readonly PaperRegister[]): object {
  const checks = registers
    .flatMap((register) => register.checks)
    .filter(({ employee = 0, home }) => employee > 0 && employee < 100_000 && isCode(home));
  return {
    departments: named(checks.flatMap(({ home, earnings }) => [home, ...earnings.map(({ department }) => department)])),
    deductions: named(checks.flatMap(({ taken }) => taken.filter(({ oneTime }) => oneTime).map(({ code }) => code))),
    employees: [...indexBy(checks, ({ employee }) => employee).values()].map(
      ({ employee = 0, name = '', home, earnings }) => ({
        number: employee,
        name:
          name
            .replace(/[^ -~]/g, '')
            .slice(0, 25)
            .trim() || 'Unread',
        ssn: zeroFilled(employee, 9),
        department: home,
        frequency: 'WK',
        marital: 'S',
        withholdFit: false,
        withholdFica: false,
        ...(earnings.some(({ type }) => type === 'salary')
          ? { payType: 'N', salary: '1' }
          : { payType: 'H', rate: '99' }),
      }),
    ),
  };
}

/** The stand-in's staff are left out of what is known, so that they are rebuilt and confirm nothing. */
export async function calculateWithPaper(
  inputs: readonly InputFile[],
  registers: readonly PaperRegister[],
  host: Omit<JobHost, 'output'>,
): Promise<Calculation> {
  const attempt = (...first: InputFile[]): Promise<Calculation | JobError> =>
    calculate([...first, ...inputs], host).catch((error: unknown) => {
      if (error instanceof JobError) return error;
      throw error;
    });
  const alone = await attempt();
  if (!(alone instanceof JobError)) return alone;
  if (registers.length === 0 || alone.problems[0]?.reason.number !== noCompany().number) throw alone;

  const company = { name: 'The company on the paper', nextBatch: registers[0]?.batch };
  const bare = await attempt(jobOf({ company }));
  const found = bare instanceof JobError ? await attempt(jobOf({ company, ...staffOn(registers) })) : bare;
  if (found instanceof JobError) throw found;
  // A pay run that was calculated on the stand-in's rates would be nonsense.
  if (!found.known || found.batches.length > 0) throw alone;
  const master =
    found === bare ? found.known.master : { ...found.known.master, employees: [], departments: [], deductions: [] };
  return { batches: [], recaps: [], notices: found === bare ? found.notices : [], known: { ...found.known, master } };
}
