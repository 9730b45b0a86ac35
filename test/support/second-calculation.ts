// docs/pay-rules.md worked a second way, in whole numbers and from the job's own data. It shares no code with src.

/** Every number is a BigInt in units of 10^-30. */
const ONE = 10n ** 30n;
const CENT = ONE / 100n;
function n(text = 0) {
  const [whole, decimals = ''] = String(text).split('.');
  return BigInt(whole + decimals.padEnd(30, '0'));
}
const times = (a, b) => (a * b) / ONE;
const over = (a, b) => (a * ONE) / b;
const percent = (rate, of) => times(n(rate), of) / 100n;
const round = (value, unit = CENT) => ((value + unit / 2n) / unit) * unit;
const min = (a, b) => (a < b ? a : b);
const max = (a, b) => (a > b ? a : b);
const sum = (values) => values.reduce((a, b) => a + b, 0n);
const text = (value) =>
  `${value < 0n ? '-' : ''}${String((value < 0n ? -value : value) / CENT)
    .padStart(3, '0')
    .replace(/..$/, '.$&')}`;

const PERIODS = { WK: [52, 40], BW: [26, 80], SM: [24, '86.67'], MO: [12, '173.33'] };
const WORK = ['regular', 'overtime', 'premium'];
const LEAVE = ['vacation', 'holiday', 'sick'];
const fallsDue = (frequency = 7, cycle) =>
  frequency === 7 || (frequency < 5 ? frequency === cycle : cycle === frequency - 4 || cycle === frequency - 2);

function earn(company, who, lines, automatic) {
  const standard = n(PERIODS[who.frequency][1]);
  const regular = who.payType === 'H' ? n(who.rate) : round(over(n(who.salary), standard), CENT / 10n);
  const rates = {
    overtime: who.overtimeRate ? n(who.overtimeRate) : round((regular * 3n) / 2n, CENT / 10n),
    premium: who.premiumRate ? n(who.premiumRate) : regular * 2n,
  };
  const payFor = (line) => {
    if (line.amount !== undefined) return n(line.amount);
    const rate =
      line.rate !== undefined ? n(line.rate) : (rates[line.type] ?? (who.payType === 'H' ? regular : undefined));
    return round(rate === undefined ? over(times(n(who.salary), n(line.hours)), standard) : times(rate, n(line.hours)));
  };
  const of = (types, value = payFor) => sum(lines.filter(({ type }) => types.includes(type)).map(value));
  const hoursOf = (types) => of(types, (line) => n(line.hours));
  const differential = of(WORK, (line) =>
    round(times(n(line.hours), n(company.shiftDifferential[line.shift ?? who.shift]))),
  );
  const salaried = automatic && !lines.some(({ type }) => type === 'salary');
  const tips = of(['tips']);
  const guarantee = who.tipped
    ? max(0n, round(times(n(company.minimumWage), hoursOf(WORK))) - of(WORK) - differential - tips)
    : 0n;
  const isShare = (line) =>
    who.payType !== 'H' &&
    ['salary', ...LEAVE].includes(line.type) &&
    line.amount === undefined &&
    line.rate === undefined;
  const shares = lines.filter(isShare);
  const makeUpSalary = sum(shares.map((line) => n(line.hours))) === standard;
  const evened = makeUpSalary ? n(who.salary) - sum(shares.map(payFor)) : 0n;
  return {
    earned:
      evened +
      of([...WORK, ...LEAVE, 'salary', 'taxable-adjustment']) +
      differential +
      guarantee +
      (salaried ? max(0n, n(who.salary) - of(LEAVE) - evened) : 0n),
    hours: hoursOf([...WORK, ...LEAVE, 'salary']) + (salaried ? max(0n, standard - hoursOf(LEAVE)) : 0n),
    tips,
    sick: of(['sick']),
    adjustments: of(['taxable-adjustment']),
    untaxed: of(['nontaxable-adjustment', 'advance']),
  };
}

function byTable(tax, who, status, counts, wages) {
  const candidates = [who.frequency, undefined].flatMap((frequency) =>
    [status, undefined].map((marital) =>
      tax.tables.find((each) => each.frequency === frequency && each.marital === marital),
    ),
  );
  const table = candidates.find(Boolean);
  const factor = n(table.frequency ? (table.factor ?? 1) : PERIODS[who.frequency][0]);
  let base = times(wages, factor);
  const standard = table.standardDeduction;
  if (standard)
    base -= min(
      max(percent(standard.percent, base), n(standard.min)),
      standard.max === undefined ? base + n(standard.min) : n(standard.max),
    );
  base -= sum((table.exemptions ?? []).map((value, index) => n(value) * BigInt(counts[index] ?? 0)));
  const [start, fixed, rate] = table.brackets.findLast(([from]) => base > n(from)) ?? [];
  return start === undefined ? 0n : max(0n, over(n(fixed) + percent(rate, base - n(start)), factor));
}

function taxDue(tax, who, own, counts, wages, adjustments) {
  const flat = own.percent ?? tax.percent;
  const apart = tax.supplementalPercent === undefined ? 0n : min(adjustments, wages);
  const base =
    flat !== undefined
      ? percent(flat, wages)
      : byTable(tax, who, own.marital ?? who.marital, counts, wages - apart) + percent(tax.supplementalPercent, apart);
  return round(base + (wages > 0n ? n(own.extraAmount) + percent(own.extraPercent, wages) : 0n));
}

function pay({ company, taxes, deductions }, who, state, lines, { cycle, automatic, keyedFit }) {
  const { earned, hours, tips, sick, adjustments, untaxed } = earn(company, who, lines, automatic);
  const standingFor = (code) => who.deductions.find((each) => each.code === code);
  const standing = who.deductions
    .filter(({ frequency }) => keyedFit === undefined && fallsDue(frequency, cycle))
    .map((each) => {
      const due = round(n(each.amount) + percent(each.percent, earned) + times(n(each.hourlyRate), hours));
      const capped = n(each.limit) > 0n && !each.resets;
      return {
        code: each.code,
        kind: deductions.find(({ code }) => code === each.code).kind,
        taxable: each.taxable ?? true,
        due: capped ? min(due, max(0n, n(each.limit) - state.toDate[each.code])) : due,
      };
    });
  const once = lines
    .filter(({ type }) => ['deduction', 'benefit', 'advance-repayment'].includes(type))
    .map((line) => ({
      code: line.code,
      kind: line.type,
      taxable: standingFor(line.code)?.taxable ?? line.taxable ?? true,
      due: n(line.amount),
    }));
  const items = [...standing, ...once];
  const benefits = items.filter(({ kind }) => kind === 'benefit');
  const gross = earned + untaxed + sum(benefits.map(({ due }) => due));
  const wages = earned + tips + sum(benefits.filter(({ taxable }) => taxable).map(({ due }) => due));

  const room = who.withholdFica === false ? 0n : max(0n, n(company.fica.wageLimit) - state.fica);
  const ficaWages = min(room, wages - tips - (company.fica.sickPayExempt ? sick : 0n));
  const ficaTips = min(room - ficaWages, tips);
  state.fica += ficaWages + ficaTips;

  let left = gross;
  const carries = company.shortPay === 'carry-forward';
  const take = (due) => {
    const taken = carries ? due : min(due, left);
    left -= taken;
    return taken;
  };
  const takeTax = (due) => (keyedFit === undefined ? take(due) : 0n);
  const deduct = (taxable) =>
    sum(
      items
        .filter((item) => item.kind !== 'benefit' && item.taxable === taxable)
        .map((item) => (item.taken = take(item.due))),
    );

  let fica = takeTax(round(percent(company.fica.percent, ficaWages)));
  const deferred = deduct(false);
  const income = max(0n, wages - deferred);
  const [federal, eicTax] = taxes;
  const fit =
    keyedFit !== undefined
      ? take(keyedFit)
      : who.withholdFit === false
        ? 0n
        : take(taxDue(federal, who, who, [who.exemptions], income, adjustments));
  const [stateTax, sdi, local] = ['state', 'sdi', 'local'].map((kind) =>
    sum(
      who.taxes.map((own) => {
        const tax = taxes.find(({ code }) => code === own.code);
        if (tax.kind !== kind) return 0n;
        const subject = kind === 'state' ? income : wages;
        const taxed =
          tax.wageLimit === undefined ? subject : min(subject, max(0n, n(tax.wageLimit) - state.taxed[own.code]));
        state.taxed[own.code] += taxed;
        return takeTax(taxDue(tax, who, own, own.exemptions, taxed, adjustments));
      }),
    ),
  );
  fica += takeTax(round(percent(company.fica.percent, ficaTips)));
  const others = deduct(true);
  const owed = carries ? take(state.owed) : 0n;
  state.owed = max(0n, -left);
  const eic = who.eic && keyedFit === undefined ? round(byTable(eicTax, who, who.eic, [], income)) : 0n;

  for (const { code, due, taken = due } of items) {
    const own = standingFor(code);
    if (own && due > 0n)
      state.toDate[code] =
        own.resets && n(own.limit) > 0n ? (state.toDate[code] + taken) % n(own.limit) : state.toDate[code] + taken;
  }
  const figures = {
    gross,
    tips,
    fit,
    fica,
    eic,
    state: stateTax,
    sdi,
    local,
    deductions: deferred + others,
    net: max(0n, left) + eic,
    carried: state.owed - owed,
  };
  return {
    employee: String(who.number),
    ...Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, text(value)])),
  };
}

/** The rows that checks.csv should have. */
export function expectedChecks({ master, batches }) {
  const states = new Map(
    master.employees.map((who) => [
      who,
      {
        fica: n(who.ytd.ficaWages) + n(who.ytd.ficaTips),
        owed: 0n,
        taxed: Object.fromEntries(who.taxes.map(({ code, ytd }) => [code, n(ytd.taxable)])),
        toDate: Object.fromEntries(who.deductions.map(({ code, toDate }) => [code, n(toDate)])),
      },
    ]),
  );
  return batches.flatMap(({ cycle, frequencies, lines, manual }) => [
    ...master.employees
      .filter(({ number }) => number === manual?.employee)
      .map((who) =>
        pay(master, who, states.get(who), [{ type: 'taxable-adjustment', amount: manual.gross }], {
          keyedFit: n(manual.fit),
        }),
      ),
    ...master.employees.flatMap((who) => {
      const own = lines.filter(({ employee }) => employee === who.number);
      const automatic = who.payType !== 'H' && !who.terminated && frequencies.includes(who.frequency);
      return own.length > 0 || automatic ? [pay(master, who, states.get(who), own, { cycle, automatic })] : [];
    }),
  ]);
}
