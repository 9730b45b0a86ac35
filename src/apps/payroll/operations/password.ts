// A gate in the manner of the period. It encrypts nothing: whoever has the image can read the files.
import { pbkdf2 } from '@noble/hashes/pbkdf2.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { refuse } from '../../../common/refusal.ts';
import { toEbcdic } from '../../../diskette/ebcdic.ts';
import { optional } from '../../../records/field.ts';
import { text } from '../../../records/values.ts';
import { AUDIT, CONTROL } from '../files/layouts.ts';
import { append, replace, type PayrollFiles } from '../files/payroll-files.ts';
import * as messages from '../messages/master.ts';
import { auditEntry } from './audit.ts';
import type { Payroll } from './payroll.ts';

export const passwordField = optional(text('Password', 20));
export const SALT_BYTES = 16;
const ROUNDS = 10_000;

const hashOf = (password: string, salt: string, rounds: number): string =>
  bytesToHex(pbkdf2(sha256, toEbcdic(password), toEbcdic(salt), { c: rounds })).toUpperCase();

export function checkPassword({ control }: PayrollFiles, given: string | undefined): void {
  const { password } = control;
  if (!password) return;
  if (given === undefined) refuse(messages.passwordNeeded(), 'password');
  if (hashOf(given, password.salt, password.rounds) !== password.hash) refuse(messages.wrongPassword(), 'password');
}

/** With no password, takes the gate away. */
export async function setPassword(
  { files, clock }: Payroll,
  given: string | undefined,
  random: Uint8Array,
): Promise<void> {
  const { control, master } = files;
  const salt = bytesToHex(random).toUpperCase();
  const password = given === undefined ? undefined : { salt, rounds: ROUNDS, hash: hashOf(given, salt, ROUNDS) };
  const change = { field: 'password', old: control.password ? '(set)' : '', new: password ? '(set anew)' : '' };
  const entry = auditEntry(clock.now(), 'Company', { key: '', name: master.company.name }, 'changed', [change]);
  if (password ?? control.password)
    await files.commit(replace(CONTROL, [{ ...control, password }]), append(AUDIT, [entry]));
}
