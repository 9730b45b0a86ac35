// Sheets whose layout says more than their headings do.
import { describe, expect, test } from 'vitest';
import { imported, pays, stops } from '../support/sheets.ts';

describe('subtotals with a name and no label', () => {
  const days = 'Name,Date,Hours,Bonus\nAda Vell,1/5/81,8,\nAda Vell,1/6/81,7,\n';
  const projects = 'User,Project,Duration\nAda Vell,,16:00\n,Looms,8:00\n,Dock,8:00';
  pays({
    'under the days': [`${days}Ada Vell,,15,\nBo Tarn,1/5/81,4,\nBo Tarn,,4,`, '1 regular 15; 2 regular 4', 'J5334'],
    'called a week': [`${days}Ada Vell,Week 1,15,`, '1 regular 15'],
    'under times': ['Name,In,Out,Total\nAda Vell,8:00,16:00,\nAda Vell,8:00,15:00,\nAda Vell,,,15', '1 regular 15'],
    'over its projects': [projects, '1 regular 16'],
    'over its projects, filled down': [projects, '1 regular 16', '', { fillDown: true }],
    'an entry with no date': [`${days}Ada Vell,,3,`, '1 regular 18'],
  });
  stops({
    'like the one row above': ['Name,Date,Hours\nAda Vell,1/5/81,4\nAda Vell,,4', 'row 3: J5161'],
    'with an amount of its own': [`${days}Ada Vell,,15,50`, 'row 4: J5161'],
    'one that does not foot': [`${days}Ada Vell,,15,\nBo Tarn,1/5/81,4,\nBo Tarn,,5,`, 'row 6: J5161'],
  });
});

describe('a part of the sheet for each person', () => {
  const ada = 'Employee:,Ada Vell,,Rate:,5.00\nDate,Hours\n1/5/81,8\n';
  const stranger = `${ada}Cy Newman\nDate,Hours\n1/5/81,7`;
  pays({
    'each with a rate': [`${ada}Employee:,Bo Tarn,,Rate:,6.00\nDate,Hours\n1/5/81,7`, '1 regular 8; 2 regular 7'],
    'names under the headings': ['Date,Hours\nAda Vell\n1/5/81,8\nBo Tarn\n1/5/81,7', '1 regular 8; 2 regular 7'],
    'a stranger who is left out': [stranger, '1 regular 8', '', { values: { 'Cy Newman': 'ignore' } }],
    'the name of a task': [`${ada}Loom Repairs\n1/6/81,2`, '1 regular 10'],
    'pay under each type': ['Name:,Ada Vell\nDate,Reg,Sick\n1/5/81,8,8\nTotal pay,40,40', '1 regular 8; 1 sick 8'],
    'pay for each week': [`${ada}Total pay,40\n1/12/81,2\nTotal pay,10`, '1 regular 10'],
    'a date just over the headings': [
      'Employee:,Ada Vell\nWeek ending:,1/10/1981\nDay,Date,Regular Hours\nMonday,1/5/1981,8',
      '1 regular 8',
    ],
  });
  stops({
    'a balance under the dates': [`${ada}Vacation balance,40`, 'row 4, column Date: "Vacation balance": J5125'],
    'a stranger among names': ['Date,Hours\nAda Vell\n1/5/81,8\nBo Tran\n1/5/81,7', 'J5132'],
    'a stranger': [stranger, '--value "Cy Newman=NUMBER"'],
    'another rate in a title': [ada.replace('5.00', '9.00'), 'row 1: J5162'],
    'another rate at the foot': [`${ada}Rate per hour,$9.00`, 'row 4: J5162'],
    'other pay at the foot': [`${ada}Total pay,$72.00`, 'the sheet has 72.00, and its lines would pay 40.00'],
    "everybody's pay at the foot": ['Name,Hours\nAda Vell,8\nBo Tarn,1\nTotal pay,47.00', 'would pay 46.00'],
  });
});

describe('words beside the hours', () => {
  const tasks = 'Name,Task,Hours\nAda Vell,Looms,8\nAda Vell,Overtime,2\nAda Vell,Lunch Break,1\nTotal,,11';
  const parts = 'Name,Hours\nAda Vell,30\nOVERTIME\nAda Vell,2\nOffice\nBo Tarn,8';
  const values = { Overtime: 'overtime', 'Lunch Break': 'ignore' };
  pays({
    'as they are mapped': [tasks, '1 regular 8; 1 overtime 2', 'as asked: row 4', { values }],
    'with their column left out': [tasks, '1 regular 11', '', { columns: { Task: 'ignore' } }],
    'a title, up to the next': [parts, '1 regular 30; 1 overtime 2; 2 regular 8', '', { values }],
    'in a note': ['Name,Hours,Notes\nAda Vell,10,overtime', '1 regular 10', 'J5347'],
    'beside a column of that type': [
      'Name,Hours,OT,Status\nAda Vell,8,2,Overtime\nBo Tarn,8,,Present',
      '1 regular 8; 1 overtime 2; 2 regular 8',
    ],
    'a bill that is unpaid': ['Name,Hours,Invoice\nAda Vell,8,Unpaid', '1 regular 8'],
    'money in a note': [
      'Name,Hours,Notes\nAda Vell,8,plus $50\nGive Bo $5 more',
      '1 regular 8',
      'not paid: rows 2 and 3',
    ],
  });
  stops({
    overtime: [tasks, 'row 3: J5160'],
    'a break': [tasks, '--value "Lunch Break=ignore"'],
    'a title': [parts, 'row 4: J5160'],
    'the title of other headings': ['Name,Hours\nAda Vell,30\n\nOvertime\nEmp No,Hrs\n1,2', 'row 6: J5160'],
    'a rejected entry': ['Name,Hours,Status\nAda Vell,8,Rejected', 'J5160'],
    'a discarded one': ['Name,Hours,Discarded\nAda Vell,8,TRUE', '--value Discarded=ignore'],
    'hours in an unknown column': ['Name,Hours,Extra\nAda Vell,8,2 hrs OT', 'J5102'],
    'a row for each punch': ['Name,Time,Status\nAda Vell,08:00,IN\nAda Vell,16:00,OUT', 'J5166'],
  });
});

test("a line's own description is no cause for warning", async () => {
  expect((await imported('employee,type,hours,description\n1,regular,1,Lunch')).said).not.toContain('Warning');
});

describe('cells', () => {
  pays({
    fractions: [
      'Name,Hours\nAda Vell,37 1/2\nBo Tarn,7¼\nFay Moss,¾',
      '1 regular 37.5; 2 regular 7.25; 6 regular 0.75',
    ],
    'a number with its name': ['Employee,Hours\n1 - Ada Vell,8\n"Tarn, Bo (2)",7', '1 regular 8; 2 regular 7'],
    "a form's unused rows": ['Name,Mon,Tue,Total\nAda Vell,8,7,15\n,,,0\n,,,0', '1 regular 15'],
    'types under each day': [',Mon,,Tue,\nName,Reg,OT,Reg,OT\nAda Vell,8,2,8,', '1 regular 16; 1 overtime 2'],
    'taxes and net pay': ['Name,Hours,Gross,FICA,Net Pay\nAda Vell,8,40,2.66,37.34', '1 regular 8', 'FICA, Net Pay'],
    'a total with a row that is left out': [
      'Name,Hours\nAda Vell,8\nTemp,3\nTotal,11',
      '1 regular 8',
      '',
      { values: { Temp: 'ignore' } },
    ],
    'a mapped heading that is not there': [
      'Name,Hours\nAda Vell,8',
      '1 regular 8',
      'a meaning to Bouns, and no sheet',
      { columns: { Bouns: 'tips', hours: 'regular' } },
    ],
  });
  stops({
    'a number with another name': ['Employee,Hours\n2 - Ada Vell,8', 'J5134'],
    'a percent for an amount': ['Name,Hours,Bonus\nAda Vell,8,5%', 'J5144'],
    'a multiple for a rate': ['Name,Reg,OT,OT Rate\nAda Vell,40,2,1.5', 'J5164'],
    'a department that is not on file': ['Name,Dept,Hours\nAda Vell,Weaving,8', '--value Weaving=CODE'],
    'a status that could be either': ['ID,Filing Status\n1,Head of household', '--value "Head of household=CODE"'],
  });
});
