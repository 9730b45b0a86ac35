import { group } from '../../../records/field.ts';
import type { Dialogue } from '../../../screens/dialogue.ts';
import { ask, form } from '../../../screens/form.ts';
import type { PayrollFiles } from '../files/payroll-files.ts';
import { checkPassword, passwordField } from '../operations/password.ts';

const passwordForm = form({ number: '4103', title: 'Password' }, group('Password', { password: passwordField }), [
  { field: 'password', secret: true, hint: 'Key the password and press Enter' },
]);

export const askForPassword = (dialogue: Dialogue, files: PayrollFiles): Promise<void> =>
  ask(dialogue, passwordForm, {
    above: [`Volume ${files.volume.id} has a password.`, ''],
    accept: ({ password }) => checkPassword(files, password),
  });
