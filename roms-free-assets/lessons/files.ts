// The lessons and exercises that ship, in the order in which they are offered.
import brochureMistakes from './brochure-mistakes.keys?raw';
import newHire from './exercises/new-hire.keys?raw';
import oddCards from './exercises/odd-cards.keys?raw';
import plainRun from './exercises/plain-run.keys?raw';
import wrongBatch from './exercises/wrong-batch.keys?raw';
import wrongCheck from './exercises/wrong-check.keys?raw';
import hiring from './hiring.keys?raw';
import jobCosting from './job-costing.keys?raw';
import mending from './mending.keys?raw';
import ownReport from './own-report.keys?raw';
import paperJam from './paper-jam.keys?raw';
import payRun from './pay-run.keys?raw';
import setUp from './set-up.keys?raw';
import yearEnd from './year-end.keys?raw';

export const LESSON_FILES: Readonly<Record<string, string>> = {
  'pay-run': payRun,
  'set-up': setUp,
  hiring: hiring,
  mending: mending,
  'paper-jam': paperJam,
  'year-end': yearEnd,
  'brochure-mistakes': brochureMistakes,
  'job-costing': jobCosting,
  'own-report': ownReport,
};

export const EXERCISE_FILES: Readonly<Record<string, string>> = {
  'plain-run': plainRun,
  'odd-cards': oddCards,
  'new-hire': newHire,
  'wrong-batch': wrongBatch,
  'wrong-check': wrongCheck,
};
