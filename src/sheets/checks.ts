import type { CalculatedBatch } from '../apps/payroll/model/batch.ts';
import { deductionsOf, payOf, taxOf } from '../apps/payroll/model/check.ts';
import { issuedChecks } from '../apps/payroll/model/issued.ts';
import { fixed } from '../common/money.ts';

export const CHECK_HEADINGS =
  'batch,check,date,employee,kind,gross,tips,fit,fica,eic,state,sdi,local,deductions,net,carried'.split(',');

export const checkRows = (batch: CalculatedBatch): (string | number | undefined)[][] =>
  issuedChecks(batch).map((check) => {
    const { gross, fit, fica, eic } = check.amounts;
    const taxes = [taxOf(check, 'state'), taxOf(check, 'sdi'), taxOf(check, 'local')];
    const figures = [
      gross,
      payOf(check, 'tips'),
      fit,
      fica,
      eic,
      ...taxes,
      deductionsOf(check),
      check.net,
      check.carried,
    ];
    return [
      batch.run.batch,
      check.number,
      check.date,
      check.payee.number,
      check.kind,
      ...figures.map((figure) => fixed(figure)),
    ];
  });
