// The lessons that ship, in the order in which they are offered.
import brochureMistakes from './brochure-mistakes.keys?raw';
import hiring from './hiring.keys?raw';
import jobCosting from './job-costing.keys?raw';
import mending from './mending.keys?raw';
import ownReport from './own-report.keys?raw';
import paperJam from './paper-jam.keys?raw';
import payRun from './pay-run.keys?raw';
import yearEnd from './year-end.keys?raw';

export const LESSON_FILES: Readonly<Record<string, string>> = {
  'pay-run': payRun,
  hiring: hiring,
  mending: mending,
  'paper-jam': paperJam,
  'year-end': yearEnd,
  'brochure-mistakes': brochureMistakes,
  'job-costing': jobCosting,
  'own-report': ownReport,
};
