// Each layer, with the layers that it may import besides itself.
const core = ['screens', 'machine', 'records', 'printer5322', 'diskette', 'common'];
const headless = ['jobs', 'sheets', 'input', 'apps', ...core];
const layers = {
  web: ['audit', 'lessons', ...headless],
  cli: ['audit', 'lessons', ...headless],
  library: ['audit', 'lessons', ...headless],
  audit: headless,
  lessons: headless,
  jobs: headless,
  'apps/writer': ['sheets', 'apps/payroll', ...core],
  sheets: ['input', 'apps/payroll', ...core],
  input: ['records', 'diskette', 'common'],
  'apps/datasmith': ['apps/payroll', ...core],
  'apps/payroll': core,
  'apps/system': core,
  screens: ['machine', 'records', 'printer5322', 'diskette', 'common'],
  machine: ['printer5322', 'diskette', 'common'],
  records: ['diskette', 'common'],
  printer5322: ['diskette/ebcdic', 'common'],
  diskette: ['common'],
  common: [],
};

// Within the payroll: what each part must leave alone.
const payrollParts = {
  model: ['calc', 'files', 'reports', 'operations', 'screens'],
  calc: ['files', 'reports', 'operations', 'screens'],
  files: ['reports', 'operations', 'screens'],
  reports: ['files', 'operations', 'screens'],
  operations: ['screens'],
};

module.exports = {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'resolvable', severity: 'error', from: {}, to: { couldNotResolve: true } },
    { name: 'core-has-no-host', severity: 'error', from: { pathNot: '^src/cli/' }, to: { dependencyTypes: ['core'] } },
    ...Object.entries(layers).map(([layer, allowed]) => ({
      name: `${layer}-imports-one-way`,
      severity: 'error',
      from: { path: `^src/${layer}[/.]` },
      to: { path: '^src/', pathNot: `^src/(${[layer, ...allowed].join('|')})[/.]` },
    })),
    ...Object.entries(payrollParts).map(([part, barred]) => ({
      name: `payroll-${part}-imports-one-way`,
      severity: 'error',
      from: { path: `^src/apps/payroll/${part}/` },
      to: { path: `^src/apps/payroll/(${barred.join('|')})/` },
    })),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
