// A37xx: what keeps the year's books right as people and their pay change.
import { message } from '../../../common/refusal.ts';

export const keptStopped = message(
  'A3701',
  (employee: number, code: string) =>
    `Employee ${employee}: ${code} was left out, but has a balance. It stays, stopped`,
);
