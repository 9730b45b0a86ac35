import { describe, expect, test } from 'vitest';
import { fixture, imported, pays, refused, stops } from '../support/sheets.ts';

describe('shapes', () =>
  pays({
    'amounts beside hours': [
      'Emp #,Reg Hrs,O/T,Vac,Bonus $,Tips\n1,32,2,8,"$1,025.00",\n2,40,0,-,,12',
      '1 regular 32; 1 overtime 2; 1 vacation 8; 1 taxable-adjustment $1025; 2 regular 40; 2 tips $12',
    ],
    'pay beside its hours': [
      'ID,Reg Hours,Reg Pay,OT Hours,OT Pay,Gross Pay\n1,40,200.00,2,15.00,215.00',
      '1 regular 40 $200; 1 overtime 2 $15',
    ],
    'days with dates under them': ['Name,Mon,Tue,Wed,Total\n,1/5,1/6,1/7,\nAda Vell,8,OFF,7:30,15.5', '1 regular 15.5'],
    'a total that is pay': ['Name,Hours,Rate,Total\nAda Vell,40,5.00,200.00\nTotal,40,,200.00', '1 regular 40'],
    'two weeks, each with its dates': [
      'Name,Mon,Tue,Wed\n,1/5,1/6,1/7\nFay Moss,8,8,8\n\nName,Mon,Tue,Wed\n,1/12,1/13,1/14\nFay Moss,1,2,3',
      '6 regular 30',
    ],
    'days by letter': ['Name,M,T,W,T,F,S,S\nBo Tarn,8,8,8,8,4,,', '2 regular 36'],
    'days by number': [
      'Name,5,6,7,8,9,Hours\nBo Tarn,8,8,8,8,4,36\nAda Vell,1,2,3,4,5,15',
      '2 regular 36; 1 regular 15',
    ],
    'days by date, with a type': [
      'Employee,Type,1981-01-05,1981-01-06\n1,Regular,8,\n1,Sick,,8',
      '1 regular 8; 1 sick 8',
    ],
    'shifts in the days': ['Name,Mon,Tue\nAda Vell,9-5,8:00 AM - 12:30 PM', '1 regular 12.5'],
    'days that check the types': [
      'Name,Mon,Tue,Regular,Overtime,Total\nAda Vell,10,8,16,2,18',
      '1 regular 16; 1 overtime 2',
    ],
    'in and out under each day': [
      'Name,Monday,,Tuesday,\n,In,Out,In,Out\nAda Vell,8:00,16:00,9:00,13:00',
      '1 regular 12',
    ],
    'hours and pay over the types': [
      ',Hours,,Pay,\nName,Regular,Overtime,Regular,Overtime\nAda Vell,40,2,200,15',
      '1 regular 40 $200; 1 overtime 2 $15',
    ],
    'two shifts in a day': [
      'Name,Date,In,Out,In,Out,Total\nAda Vell,1/5/81,8:00,12:00,12:30,4:30,8',
      '1 regular 8',
      'J5324',
    ],
    'the times of lunch': ['Name,Time In,Lunch Out,Lunch In,Time Out\nAda Vell,8am,12pm,12:45pm,5pm', '1 regular 8.25'],
    'a break in minutes': ['Name,Start,End,Break\nAda Vell,0800,1630,30', '1 regular 8', 'J5325'],
    'stamps with dates': [
      'User,Start,End\nAda Vell,1981-01-05T22:00:00,1981-01-06T06:30:00\nBo Tarn,1/13/1981 8:00 AM,1/13/1981 1:00 PM',
      '1 regular 8.5; 2 regular 5',
    ],
    'durations in words': [
      'Name,Date,Duration\nAda Vell,1/5/81,7h 30m\nAda Vell,1/6/81,45 min\nAda Vell,1/7/81,1.5 hrs',
      '1 regular 9.75',
    ],
    'thirds, summed before rounding': [`Name,Date,Duration\n${'Ada Vell,1981-01-05,0:20\n'.repeat(6)}`, '1 regular 2'],
    "one person's sheet": [
      'Weekly time sheet\nEmployee:,Bo Tarn,,Rate:,6.00\n\nDay,Date,In,Out,Hours\nMonday,1/5/81,8:00,16:00,8\nTuesday,1/6/81,,,\n,,,Total hours,8\n\nSigned:,B. Tarn,1/9/81',
      '2 regular 8',
    ],
    'a name over its rows': [
      'Employee,Date,Hours\nAda Vell,,\n,1/5/81,8\n,1/6/81,7\nAda Vell Total,,15\nBo Tarn,,\n,1/5/81,4\nBo Tarn Total,,4\nGrand Total,,19',
      '1 regular 15; 2 regular 4',
      '3 rows of totals',
    ],
    'an exponent that loses no digit': ['Name,Hours\nAda Vell,3.850E+01', '1 regular 38.5'],
    'decimal commas': ['Emp No;Reg;OT\n1;38,5;1,25\nTotal;38,5;1,25', '1 regular 38.5; 1 overtime 1.25'],
    'a department by its name': ['Emp No,Dept,Hours\n1,Office,10\n1,shop,30', '1 regular 10 OFFC; 1 regular 30'],
    'row numbers with no heading': [',employee,hours\n0,1,40\n1,2,8', '1 regular 40; 2 regular 8'],
  }));

describe('titles, remarks and totals', () => {
  pays({
    'titles with figures': [
      'Quill Mill,Page,1\nPayroll, January 10, 1981\nWeek ending:,1/10/81,Batch,7\nemployee,type,hours\n1,regular,40',
      '1 regular 40',
      'titles: rows 1, 2 and 3',
    ],
    'pages and subtotals': [
      'Name,Hours\nShop\nAda Vell,40\nSubtotal,40\n\nName,Hours\nOffice\nBo Tarn,8\nSubtotal,8\nTOTAL,48\nApproved by: J. Quill',
      '1 regular 40; 2 regular 8',
      'remarks: rows 2, 7 and 11',
    ],
    'a total on top': ['Name,Hours\nTotal,48\nAda Vell,40\nBo Tarn,8', '1 regular 40; 2 regular 8'],
    'a total with no label': [
      'Name,Hours\nAda Vell,40\nBo Tarn,8\n,48',
      '1 regular 40; 2 regular 8',
      '1 row of totals',
    ],
    'a total of rounded hours': [
      'Name,Hours\nAda Vell,7.33\nAda Vell,7.33\nAda Vell,7.33\nTotal,22.00',
      '1 regular 21.99',
    ],
    'a description that says total': [
      'employee,type,hours,description\n1,regular,8,Total rework\n1,regular,8,Total rework',
      '1 regular 8; 1 regular 8',
    ],
    'a note that says total': [
      'Name,Date,Hours,Notes\nAda Vell,,,\n,1/5/81,8,\n,1/6/81,8,Total rework',
      '1 regular 16',
    ],
    'rates and pay at the foot': [
      'Name:,Ada Vell\nDate,Regular,Overtime\n1/5/81,8,1\nSum of hours,8,1\nRate per hour,$5.00,$7.50\nTotal pay,$40.00,$7.50',
      '1 regular 8; 1 overtime 1',
    ],
    'a row that is skipped': [
      '1,regular,40\nemployee,type,hours\n2,regular,8',
      '2 regular 8',
      'as asked: row 1',
      { skipRows: [1] },
    ],
    'a name given once': ['Name,Hours\nAda Vell,8\n,7', '1 regular 15', 'J5323', { fillDown: true }],
  });
  stops({
    'a total that does not foot': [
      'employee,hours\n1,40\n2,32\nTotal,72.01',
      'row 4, column hours: "72.01": J5126 * This total does not foot: the rows above it come to 72.00',
    ],
    "a row's total": ['Employee,Mon,Tue,Total\n1,8,8,17', 'column Total: "17": J5127'],
    'a gross that the hours do not make': ['Name,Hours,Gross Pay\nAda Vell,40,250.00', 'J5128'],
    'an amount that may be extra': ['Name,Hours,Amount\nAda Vell,40,25.00', 'J5128'],
    'a named row above the headings': ['Cora Wick,40\nName,Hours\nAda Vell,8', 'row 1: J5125'],
    'a row with another delimiter': ['employee,type,hours\n1,regular,8\n2;regular;8', 'row 3: J5125'],
    'a row that lacks a cell': ['employee,type,hours\n1,regular,8\n2,8', 'row 3, column type: "8": J5142'],
    'a row with nobody': ['employee,type,hours\n1,regular,8\n,regular,8', 'row 3, column employee: J5131'],
    'a total with no hours beside it': ['Name,Regular,Overtime,Total\nAda Vell,,,40', 'J5127'],
    "a stranger's hours in words": ['Name,Hours\nAda Vell,8\nCora Wick,forty', 'row 3'],
    'hours in words': ['Name,Hours\nAda Vell,forty', '"forty": J5143'],
    'rows under a name that is not on file': [
      'Employee,Date,Hours\nAda Vell,,\n,1/5/81,8\nCora Wick,,\n,1/5/81,8',
      'row 5, column Employee: J5132',
    ],
  });
});

describe('employees', () => {
  pays({
    'every way of naming one': [
      'Employee,Type,Hours\n"VELL, ADA",reg,1\n000-00-0002,reg,2\nB. Tarn,reg,3\nVell,reg,4\nAda M Vell,reg,5',
      '1 regular 1; 2 regular 2; 2 regular 3; 1 regular 4; 1 regular 5',
      '"B. Tarn" in row 4 is taken for employee 2',
    ],
    "another system's ID beside the name": ['Employee ID,First Name,Last Name,Hours\nE-17,Ada,Vell,8', '1 regular 8'],
    'a name that the mapping knows': [
      'Name,Hours\nBobby,8\nTemp,3',
      '2 regular 8',
      'as asked: row 3',
      { values: { bobby: '2', Temp: 'ignore' } },
    ],
    'a login and a number beside the payroll ID': [
      'username,payroll_id,fname,lname,number,hours\navell,1,Ada,Vell,0,8',
      '1 regular 8',
      'left out: username, number',
    ],
    'the salaried': ['Name,Regular,Vacation\nEli Moss,32,8', '5 vacation 8', 'J5314'],
  });
  stops({
    'a name that contradicts its number': [
      'employee,name,hours\n1,Bo Tarn,40',
      'column name: "Bo Tarn": J5134 * This is not employee 1 (Ada Vell)',
    ],
    'an SSN that does': ['employee,ssn,hours\n1,XXX-XX-0002,40', 'J5134'],
    'a name that two have': ['Name,Hours\nMoss,8', 'J5133'],
    'another first name': ['Name,Hours\nAmy Vell,8', 'J5132'],
    'another middle initial': ['Name,Sick\nEli K. Moss,8', 'J5132'],
    'a son': ['Name,Hours\nBo Tarn Jr.,8', 'J5132'],
  });
});

describe('nothing is guessed about money', () => {
  pays({
    'mapped columns': [
      'Name,Hours,Miles,Per diem,Ins\nAda Vell,8,12,20,1.50',
      '1 regular 8; 1 nontaxable-adjustment $20; 1 deduction $1.5 INS',
      'left out: Miles',
      { columns: { miles: 'ignore', 'Per diem': 'nontaxable-adjustment', Ins: 'deduction INS' } },
    ],
    'headings in another language': [
      'Wer;Stunden\nAda Vell;8',
      '1 regular 8',
      '',
      { columns: { Wer: 'name', Stunden: 'hours' } },
    ],
    'an unknown column of zeros': ['Name,Hours,Draw\nAda Vell,8,0.00', '1 regular 8'],
    "the employee's own rate": ['Name,Rate,Reg,OT\nAda Vell,$5.00,40,2', '1 regular 40; 1 overtime 2'],
    'another rate': ['Name,Rate,Reg,OT\nAda Vell,8,40,2', '1 regular 40 @8; 1 overtime 2 @12', 'J5329'],
    'overtime within a total': ['Name,Total Hours,OT\nAda Vell,42,2', '1 regular 40; 1 overtime 2', 'J5326'],
    'overtime beside a full week': ['Name,Hours,OT\nAda Vell,40,2', '1 regular 40; 1 overtime 2', 'J5327'],
    'leave in a project': [
      'User,Project,Duration\nAda Vell,Looms,8:00\nAda Vell,Vacation,8:00',
      '1 regular 16',
      'J5347',
    ],
  });
  stops({
    'an unknown column of figures': [
      'Name,Hours,Per diem\nAda Vell,8,20',
      'Leave it out with --column "Per diem=ignore"',
    ],
    'types under an unknown heading': ['Name,Kind,Hours\nAda Vell,Regular,8\nAda Vell,OT,2', '--column Kind=type'],
    'an unknown type': ['Name,Type,Hours\nAda Vell,Jury,8', '--value Jury=regular'],
    'hours that may include the overtime': ['Name,Hours,OT\nAda Vell,42,2', 'J5148'],
    'two columns of overtime': ['Name,Reg,OT,Total OT\nAda Vell,40,2,2', 'J5122'],
    'an exponent that may have': ['Name,Bonus\nAda Vell,1.25E+03', 'J5108'],
    'dollars for hours': ['Name,Reg,Holiday\nAda Vell,32,$40.00', '--column Holiday=holiday-amount'],
    'a missed punch': ['Name,In,Out\nAda Vell,8:00 AM,', 'J5151'],
    'an afternoon on the 24-hour clock': [
      'Name,In,Out\nAda Vell,8:00,16:30\nAda Vell,8:00,4:30',
      'row 3, column Out: "4:30": J5152',
    ],
    'a break of 3': ['Name,In,Out,Break\nAda Vell,8:00,16:30,3', 'J5155'],
    'a meaning that is none': ['Name,Hours,X\nAda Vell,8,1', 'J5121', { columns: { X: 'bounty' } }],
  });

  test('every bad row is listed, in order', async () => {
    const said = await refused('Name,Hours\nAda Vell,1000\nNobody Known,8\nBo Tarn,8\nBo Tarn,8x');
    expect(said.match(/row \d/g)).toEqual(['row 2', 'row 3', 'row 5']);
  });
});

describe('weeks', () => {
  const days = (name, ...dates) => dates.map((day) => `${name},1981-01-${String(day).padStart(2, '0')},11\n`).join('');
  const twoWeeks = `Name,Date,Hours\n${days('Fay Moss', 5, 6, 7, 8, 12, 13)}`;
  const split = { overtimeAfter: '40' };
  pays({
    'overtime is not split unasked': [
      'Name,Mon,Tue,Wed,Thu\nAda Vell,11,11,11,11',
      '1 regular 44',
      'more than 40 regular hours in a week for Ada Vell (44.00)',
    ],
    "a week's total": [
      'Name,Hours\nAda Vell,44.5\nBo Tarn,40',
      '1 regular 40; 1 overtime 4.5; 2 regular 40',
      'J5328',
      split,
    ],
    'each week by itself': [twoWeeks, '6 regular 62; 6 overtime 4', '', split],
    'two weeks of day columns': [
      'Name,Mon,Tue,Wed,Thu,Mon,Tue\nFay Moss,11,11,11,11,11,11',
      '6 regular 62; 6 overtime 4',
      '',
      split,
    ],
    'a week that starts on Monday': [
      twoWeeks + days('Fay Moss', 11),
      '6 regular 62; 6 overtime 15',
      '',
      { ...split, weekStarts: 'monday' },
    ],
    'leave is not worked': ['Name,Regular,Holiday\nAda Vell,40,8', '1 regular 40; 1 holiday 8', '', split],
  });
  stops({
    'a Sunday that could be of either week': [twoWeeks + days('Fay Moss', 11), 'J5157', split],
    'two weeks in one figure': ['Name,Hours\nFay Moss,85', 'J5158', split],
  });

  test('a date far outside the pay period warns', async () => {
    const { said } = await imported(
      'Name,Date,Hours\nAda Vell,1981-01-05,8\nAda Vell,1980-01-06,8',
      undefined,
      fixture('pay.json'),
    );
    expect(said).toContain('outside the pay period that ends 1981-01-10, and entered all the same: row 3');
  });
});

describe("the headings of tools' exports", () => {
  const homebase =
    'Name,Clock in date,Clock in time,Clock out date,Clock out time,Break start,Break end,Break length,Break type,Payroll ID,Role,Wage rate,Scheduled hours,Actual vs. scheduled,Total paid hours,Regular hours,Unpaid breaks,OT hours,Estimated wages,Cash tips,No show reason,Employee note';
  const gusto =
    'last_name,first_name,title,gusto_employee_id,regular_hours,overtime_hours,double_overtime_hours,missed_break_hours,bonus,commission,paycheck_tips,cash_tips,correction_payment,reimbursement,personal_note\n';
  pays({
    Clockify: [
      'Project,Client,Description,Task,User,Group,Email,Tags,Billable,Start Date,Start Time,End Date,End Time,Duration (h),Duration (decimal),Billable Rate (USD),Billable Amount (USD)\n' +
        'Total Gym,Mill,"Oiling, and a description far longer than a line has room for",,Ada Vell,,ada@example.com,,Yes,01/05/1981,09:00:00 AM,01/05/1981,10:13:00 AM,01:13:00,1.22,50.00,60.83\n' +
        'Looms,Mill,12,,Ada Vell,,ada@example.com,,No,01/06/1981,11:00:00 PM,01/07/1981,01:00:00 AM,02:00:00,2.00,0.00,0.00',
      '1 regular 3.22',
    ],
    Harvest: [
      'Date,Client,Project,Project Code,Task,Notes,Hours,Hours Rounded,Billable?,Invoiced?,Approved?,First Name,Last Name,Roles,Employee?,Billable Rate,Billable Amount,Cost Rate,Cost Amount,Currency,External Reference URL\n' +
        '1981-01-05,Mill,Looms,104,Design,,1.4,1.5,Yes,No,No,Bo,Tarn,,Yes,100,150,20,30,United States Dollar - USD,',
      '2 regular 1.4',
    ],
    Homebase: [
      `Quill Mill\nPayroll Period,01/04/1981 To 01/10/1981\n\n${homebase}\n` +
        'Ada Vell,January 5 1981,6:30am,January 5 1981,4:00pm,8:30am,8:40am,10 min,10 min - Paid,,Loom,$5.00,8.00,1.00,9.00,8.00,0.50,1.00,$47.50,$3.00,,\n' +
        ',,,,,10:30am,11:00am,30 min,30 min - Unpaid\n' +
        'Totals for Ada Vell,,,,,,,,,,,,8.00,1.00,9.00,8.00,0.50,1.00,$47.50,$3.00,,\n' +
        `${'-,'.repeat(21)}-\n${homebase}\n` +
        'Bo Tarn,January 6 1981,,January 6 1981,,,,,,2,Dock,$6.00,5.50,-5.50,0.00,0.00,0.00,0.00,$0.00,$0.00,Sick,\n' +
        'Totals,,,,,,,,,,,,13.50,-4.50,9.00,8.00,0.50,1.00,$47.50,$3.00,,',
      '1 regular 8; 1 overtime 1; 1 tips $3',
    ],
    Gusto: [
      `${gusto}Vell,Ada,Weaver,7f3a21,40.0,2.0,1.0,0.0,25.00,10.00,,,,,Thanks`,
      '1 regular 40; 1 overtime 2; 1 premium 1; 1 taxable-adjustment $35',
    ],
    ADP: [
      'Co Code,Batch ID,File #,Temp Dept,Temp Rate,Reg Hours,O/T Hours,Hours 3 Code,Hours 3 Amount,Earnings 3 Code,Earnings 3 Amount,Adjust Ded Code,Adjust Ded Amount\n' +
        'QML,0116,000001,,,32.00,,V,8.00,Bonus,50.00,INS,1.50\nQML,0116,000002,OFFC,6.50,8.00,,,,,,,',
      '1 regular 32; 1 vacation 8; 1 taxable-adjustment $50; 1 deduction $1.5 INS; 2 regular 8 @6.5 OFFC',
    ],
    Paychex: [
      'Client ID,Worker ID,Org,Job Number,Pay Component,Rate,Rate Number,Hours,Units,Line Date,Amount,Check Seq Number,Override State\n' +
        '00412,1,,,Hourly,,,40,,,,1,\n00412,1,,,Doubletime,,,2,,,,1,\n00412,2,,,Bonus,,,,,,75.00,1,',
      '1 regular 40; 1 premium 2; 2 taxable-adjustment $75',
    ],
    'QuickBooks Time': [
      'username,payroll_id,fname,lname,number,group,local_date,local_day,local_start_time,local_end_time,tz,hours,jobcode_1,billable,notes,approved_status\n' +
        'ada,,Ada,Vell,0,Shop,1981-01-05,Mon,1981-01-05 08:00:00,1981-01-05 16:00:00,-5,8.00,Looms,Yes,,approved',
      '1 regular 8',
    ],
    Deputy: [
      'Employee Export Code,Employee Name,Date,Start,End,Mealbreak,Total Hours,Total Cost\n1,Ada Vell,05/01/1981,08:00:00,16:30:00,00:30:00,8,52',
      '1 regular 8',
    ],
    'Deputy, with schedules': [
      'Payroll ID,Display Name,Timesheet Date,Timesheet Start Time,Timesheet End Time,Timesheet Unpaid Break (Total),Timesheet Total Time,Timesheet Cost,Discarded,Schedule Start Time,Schedule Total Time,Schedule Cost,Location Code\n' +
        '1,Ada Vell,05/01/1981,8:00,16:30,0:30:00,8,40,FALSE,8:00,8.5,42.5,69',
      '1 regular 8',
    ],
    'When I Work': [
      'Account ID,Time ID,Employee User ID,Employee Name,Employee ID,Clock-In Time,Clock-In Date,Clock-Out Time,Clock-Out Date,Break Count,Break Length,Length,Employee Base Hourly Rate,Hourly Rate,Schedule ID\n' +
        '44,9988,551,"Vell, Ada",1,08:00,1981-01-05,16:30,1981-01-05,1,0.5,8,5,5,77',
      '1 regular 8',
    ],
    Square: [
      'Employee number,First name,Last name,Clockin date,Clockin time,Clockout date,Clockout time,Unpaid break,Regular hours,Overtime hours,Doubletime hours,Total paid hours,Hourly wage,Total labor cost,Declared cash tips\n' +
        '1,Ada,Vell,1/5/81,8:00:00 AM EST,1/5/81,5:30:00 PM EST,0.5,8,1,0,9,$5.00,$47.50,$0.00',
      '1 regular 8; 1 overtime 1',
    ],
  });
  stops({ "Gusto's reimbursement": [`${gusto}Vell,Ada,,,40,,,,,,,,,12.00,`, '--column reimbursement=ignore'] });
});
