import { refuse } from '../../../../common/refusal.ts';
import { group, labelled } from '../../../../records/field.ts';
import type { Entry } from '../../../../screens/form-layout.ts';
import { ask, form, type Form } from '../../../../screens/form.ts';
import { editRecord } from '../../../../screens/maintenance.ts';
import { passwordsDiffer } from '../../messages/master.ts';
import * as messages from '../../messages/screens.ts';
import { company, type Company } from '../../model/company.ts';
import { saveMaster } from '../../operations/maintain.ts';
import { SALT_BYTES, checkPassword, passwordField, setPassword } from '../../operations/password.ts';
import type { Desk } from '../clerk.ts';

export const ADDRESS_FIELDS: readonly Entry[] = [0, 1, 2].map((line) => ({
  field: `address.${line}`,
  label: line === 0 ? 'Address' : '',
}));

const companyForm: Form<Company> = {
  number: '4111',
  title: 'Company',
  record: company,
  pages: [
    {
      columns: [
        [
          'name',
          ...ADDRESS_FIELDS,
          'federalId',
          'nextBatch',
          'nextJournal',
          { field: 'openQuarter', hint: 'As 1982-Q2. If it is blank, the first batch opens its own quarter' },
          {
            field: 'shortPay',
            hint: 'N takes only what the pay allows. C takes everything, and carries negative pay forward',
          },
          { field: 'errata', hint: "Y repeats the original program's two faults, as the brochure shows them" },
        ],
      ],
    },
    {
      columns: [
        [
          'fica.percent',
          'fica.wageLimit',
          'fica.sickPayExempt',
          { field: 'fica.medicare.percent', hint: 'From 1991, when Medicare has a rate and a limit of its own' },
          'fica.medicare.wageLimit',
          'futa.percent',
          'futa.wageLimit',
          'minimumWage',
          'shiftDifferential.2',
          'shiftDifferential.3',
          'salaryCheckLimit',
          'hourlyCheckLimit',
        ],
        ['accounts.cash', 'accounts.fit', 'accounts.fica', 'accounts.eic', 'accounts.negativePay', 'accounts.advances'],
      ],
    },
  ],
};

export const editCompany = (desk: Desk, recordForm: Form<Company> = companyForm): Promise<void> =>
  editRecord(desk.dialogue, recordForm, { present: desk.files.master.company }, (keyed) =>
    saveMaster(desk, { company: keyed }),
  );

const passwordForm = form(
  { number: '4118', title: 'Password' },
  group('Password', {
    password: labelled('Present password', passwordField),
    chosen: labelled('New password', passwordField),
    again: labelled('New password again', passwordField),
  }),
  [
    { field: 'password', secret: true, hint: 'Leave it blank if there is none' },
    { field: 'chosen', secret: true, hint: 'Leave it blank to have no password' },
    { field: 'again', secret: true },
  ],
);

export const changePassword = (desk: Desk): Promise<void> =>
  ask(desk.dialogue, passwordForm, {
    above: [
      'The password is asked for when the application starts. It does not encrypt',
      'the diskette, and a forgotten one cannot be recovered.',
      '',
    ],
    confirms: true,
    async accept({ password, chosen, again }) {
      checkPassword(desk.files, password);
      if (chosen !== again) refuse(passwordsDiffer(), 'again');
      await setPassword(desk, chosen, desk.dialogue.machine.host.randomBytes(SALT_BYTES));
      desk.dialogue.tell(messages.passwordSet(chosen === undefined ? 'taken off' : 'set'));
    },
  });
