// The W-2 of 1981 and 1982. Its captions are preprinted, so only the entries are printed.
import { BoxedForm, box, preprint } from '../../../printer5322/boxed-form.ts';

const SIZE = { name: 'W-2 forms', lines: 22, perPage: 3 };
const BOXES_1_TO_4 = {
  control: box('1 Control number', 1, 0, 18),
  employer: box("2 Employer's name, address, and ZIP code", 3, 0, 43, 6),
  federalId: box("3 Employer's identification number", 3, 43, 21),
  stateId: box("4 Employer's State number", 3, 64, 21),
};
const BOXES_6_TO_22 = {
  other: box('6', 7, 43, 21),
  eic: box('7 Advance EIC payment', 7, 64, 21),
  ssn: box("8 Employee's social security number", 9, 0, 22),
  fit: box('9 Federal income tax withheld', 9, 22, 21),
  wages: box('10 Wages, tips, other compensation', 9, 43, 21),
  fica: box('11 FICA tax withheld', 9, 64, 21),
  name: box("12 Employee's name (first, middle, last)", 11, 0, 43),
  ficaWages: box('13 FICA wages', 11, 43, 21),
  ficaTips: box('14 FICA tips', 11, 64, 21),
  address: box("15 Employee's address and ZIP code", 13, 0, 43, 6),
  employersUse: box("16 Employer's use", 13, 43, 42),
  stateTax: box('17 State income tax', 15, 43, 14),
  stateWages: box('18 State wages, tips, etc.', 15, 57, 16),
  state: box('19 Name of State', 15, 73, 12),
  localTax: box('20 Local income tax', 17, 43, 14),
  localWages: box('21 Local wages, tips, etc.', 17, 57, 16),
  locality: box('22 Name of locality', 17, 73, 12),
};
const TITLES = [
  preprint('title', '22222', 1, 20, 8),
  preprint('title', 'Form W-2  Wage and Tax Statement', 19, 0, 50),
  preprint('legend', 'Specimen: not for filing', 19, 64, 21),
];

/** Box 5 is cut down to three marks. Old printouts and their PDFs are of this form, so it stays as it is. */
export const w2Form = new BoxedForm(
  SIZE,
  {
    ...BOXES_1_TO_4,
    pension: box('5 Pension plan', 5, 43, 14),
    subtotal: box('Subtotal', 5, 57, 14),
    void: box('Void', 5, 71, 14),
    ...BOXES_6_TO_22,
  },
  TITLES,
);

/** Box 5 has all eight marks, in the brochure's order. */
export const w2FormInFull = new BoxedForm(
  SIZE,
  {
    ...BOXES_1_TO_4,
    statutory: box('5 Stat. emp.', 5, 43, 6),
    deceased: box('Deceased', 5, 49, 5),
    pension: box('Pension plan', 5, 54, 6),
    legalRepresentative: box('Legal rep.', 5, 60, 5),
    household: box('942 emp.', 5, 65, 5),
    subtotal: box('Subtotal', 5, 70, 5),
    correction: box('Correction', 5, 75, 6),
    void: box('Void', 5, 81, 4),
    ...BOXES_6_TO_22,
  },
  TITLES,
);
