import { find, type MasterFiles } from './master.ts';
import { FIT_CODE } from './tax.ts';

/** What a company must have before an ordinary employee can be saved, and does not. Each completes "It needs ...". */
export const unmetNeeds = ({ company, taxes, departments }: MasterFiles): string[] => [
  ...(company.fica ? [] : ['FICA rates']),
  ...(find(taxes, FIT_CODE) ? [] : ['a federal table']),
  ...(departments.length > 0 ? [] : ['a department']),
];
