// What the operator has chosen for this program alone: its options, and the W-2 set-up.
import { replace, type PayrollFiles } from '../payroll/files/payroll-files.ts';
import type { Payroll } from '../payroll/operations/payroll.ts';
import { OPTIONS, USUAL_OPTIONS, USUAL_W2_SET_UP, W2_SET_UP, type Options, type W2SetUp } from './files.ts';

export const optionsOf = (files: PayrollFiles): Options => files.read(OPTIONS)[0] ?? USUAL_OPTIONS;
export const saveOptions = ({ files }: Payroll, chosen: Options): Promise<void> =>
  files.commit(replace(OPTIONS, [chosen]));

export const w2SetUpOf = (files: PayrollFiles): W2SetUp => files.read(W2_SET_UP)[0] ?? USUAL_W2_SET_UP;
export const saveW2SetUp = ({ files }: Payroll, setUp: W2SetUp): Promise<void> =>
  files.commit(replace(W2_SET_UP, [setUp]));
