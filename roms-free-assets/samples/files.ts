// The job files that index.json names, gathered so that a build carries them.
import compRun from './comp-run.json' with { type: 'json' };
import deductionRun from './deduction-run.json' with { type: 'json' };
import midwestManual from './midwest-manual.json' with { type: 'json' };
import midwest from './midwest.json' with { type: 'json' };
import payRun from './pay-run.json' with { type: 'json' };
import recapAndW2 from './recap-and-w2.json' with { type: 'json' };
import secondQuarter from './second-quarter.json' with { type: 'json' };
import yourCompany from './your-company.json' with { type: 'json' };

export const SHIPPED_FILES: Readonly<Record<string, object>> = {
  'comp-run.json': compRun,
  'deduction-run.json': deductionRun,
  'midwest-manual.json': midwestManual,
  'midwest.json': midwest,
  'pay-run.json': payRun,
  'recap-and-w2.json': recapAndW2,
  'second-quarter.json': secondQuarter,
  'your-company.json': yourCompany,
};
