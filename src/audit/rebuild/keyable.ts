// A scan can hold anything. Only what its field would accept goes into the job.
import type { Decimal } from '../../common/money.ts';
import { Refusal } from '../../common/refusal.ts';
import type { ValueField } from '../../records/field.ts';

export function keyable<Value>(
  field: ValueField<Value>,
  input: string | number | Decimal | undefined,
): Value | undefined {
  if (input === undefined) return undefined;
  const text = typeof input === 'object' ? input.toFixed() : String(input).trim();
  try {
    return text === '' ? undefined : field.parse(text, 'job');
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** A name that is too long for its field is cut. */
export const keyableName = (field: ValueField<string>, name: string | undefined): string | undefined =>
  keyable(field, name?.slice(0, field.width));
