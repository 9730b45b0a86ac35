// What a column of an employee list can mean: a field, under its own heading or a usual one, or a few things more.
import { plainHeading } from '../headings.ts';
import { EMPLOYEE_SHEET, columnHeading, columnPath } from '../sheets.ts';
import { lookUp, vocabulary } from '../words.ts';
import { IGNORE, PERSON_HEADINGS, isNeverPay } from './person-headings.ts';

const yearToDate = (figure: string): string => `(ytd|yeartodate)(${figure})|(${figure})(ytd|yeartodate)`;
const balance = (leave: string): string => `(${leave})(hours|hrs)?(balance|available|remaining)(hours|hrs)?`;

const HEADINGS = vocabulary({
  number: PERSON_HEADINGS.number,
  name: PERSON_HEADINGS.name,
  'first-name': PERSON_HEADINGS.first,
  'middle-name': PERSON_HEADINGS.middle,
  'last-name': PERSON_HEADINGS.last,
  'name-suffix': '(name)?suffix',
  ssn: PERSON_HEADINGS.ssn,
  street: '(home|mailing|street)?address(line1)?|street1|addr1?',
  street2: '(home|street)?addressline2|addr2|apt|apartment|suite',
  city: '(home)?city|town',
  state: '(home)?state(code|province)?|st',
  zip: '(home)?(zip|postal|post|zippostal)(code)?',
  occupation: '(job)?title|position|role|job',
  hired: '(original)?(hire|hiring|start|joining|employment)date|date(of)?(hired?|joining|started)|doh|started|hiredon',
  terminated: '(termination|term|end|leaving|separation)date|date(of)?(termination|terminated|left)',
  department: PERSON_HEADINGS.department,
  frequency: '(pay|payroll)?(frequency|freq)|pay(period|schedule|cycle)|paid',
  payType:
    '(employee|employment)?type|(pay|rate|wage|compensation)(type|basis|class)|hourly(or)?salar(y|ied)|salar(y|ied)(or)?hourly|hs',
  rate: '(hourly|hrly)(pay)?(rate|wage)?|(pay|base|reg|regular|wage)?rate(ofpay)?((per)?(hour|hr))?|wage|payperhour',
  salary: 'salaryper(pay)?period|periodsalary',
  'annual-salary': '(annual|yearly)(base)?(salary|pay)|salary(annual|peryear|year|yr)',
  'weekly-salary': 'weekly(salary|pay)|salary(weekly|perweek)',
  'monthly-salary': 'monthly(salary|pay)|salary(monthly|permonth)',
  'rate-or-salary': 'rate(or)?salary|salary(or)?rate',
  'rate-or-annual-salary': 'rateorannualsalary',
  overtimeRate: 'otrate',
  premiumRate: '(dt|doubletime)rate',
  marital: '(fed|federal|w4|tax)?(marital|filing)(status)?|ms|status',
  exemptions: '(fed|federal|w4|withholding|noof|numberof|#of)?(exemptions|allowances)',
  extraAmount: '(extra|additional|addl)(fed|federal)?(withholding|wh)',
  workersComp: '(workers?|work)comp(code|class)|wc(code|class)',
  vacationAvailable: balance('vacation|vac|pto'),
  sickAvailable: balance('sick'),
  'deposit.routing': '(bank)?(routing|aba)(no|number|#)?',
  'deposit.account': 'bankaccount(no|number|#)?|account(no|number|#)',
  'deposit.type': '(bank)?accounttype',
  'ytd.gross': yearToDate('gross(pay|wages|earnings)?'),
  'ytd.fit': yearToDate('fit|fwt|fed(eral)?(income)?(tax|withholding)'),
  'ytd.fica': yearToDate('fica(tax)?'),
});

export const EMPLOYEE_MEANINGS: readonly string[] = HEADINGS.map(([meaning]) => meaning);

export function employeeMeaning(heading: string): string | undefined {
  const path = columnPath(EMPLOYEE_SHEET, heading);
  if (path) return columnHeading(EMPLOYEE_SHEET, path);
  const plain = plainHeading(heading.replace(/\bUSD\b/i, ''));
  return (
    lookUp(HEADINGS, plain) ?? (isNeverPay(plain) || /^(billable|billing|cost)rate$/.test(plain) ? IGNORE : undefined)
  );
}
