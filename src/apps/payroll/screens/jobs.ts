// What the Payroll menu runs. The page fetches all this when the first job is chosen, and not before.
export { printChecks, voidChecks } from './checks.ts';
export { close } from './close.ts';
export { dataEntry } from './data-entry.ts';
export { inquire } from './inquiry.ts';
export { fileMaintenance } from './maintenance/menu.ts';
export { makeRoom } from './make-room.ts';
export { post } from './post.ts';
export { register } from './register.ts';
export * from './reports.ts';
export { setUpCompany } from './set-up/new-company.ts';
export { specialChecks } from './special-checks.ts';
export { w2Reports } from './w2.ts';
