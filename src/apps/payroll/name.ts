/** At the top of each of the program's screens. */
export const APPLICATION = 'Payroll';
