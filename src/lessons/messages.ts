import { message } from '../common/refusal.ts';

export const notAScript = message('K7001', (format: string) => `A key script begins with the line "${format}"`);
export const unknownWord = message('K7002', (words: string) => `A line begins with one of these words: ${words}`);
export const unknownKey = message('K7003', (key: string) => `There is no key ${key}. Write <Less> for the character <`);
export const badLine = message('K7004', (form: string) => `This line is written as: ${form}`);
export const notShown = message('K7005', (where: string) => `This is not on the ${where}`);
export const noSuchDiskette = message('K7006', (names: string) => `The script's diskettes are ${names}`);
export const badPacking = message('K7007', 'What is packed here is cut short or damaged');
export const noSuchLesson = message('K7008', (names: string) => `The lessons are ${names}`);

export const noSuchExercise = message('K7101', (names: string) => `The exercises are ${names}`);
export const noTask = message('K7102', 'An exercise needs a task: what the learner is to do, in words');
export const nothingToMark = message(
  'K7103',
  'The books are the same after the task as before it, so there is nothing to mark. Printing a report does not change them',
);
export const noBooks = message('K7104', 'There is no company on the diskette in drive 2');
export const notAResult = message('K7105', 'This is not a result as "Save my result" writes it');
export const otherExercise = message('K7106', (title: string) => `This is a result of another exercise, "${title}"`);
export const noResults = message('K7107', 'There is no .result or .imd file here');
export const nameNeeded = message('K7108', 'Give your name, so that the trainer knows whose result it is');
export const exerciseNotOpen = message(
  'K7109',
  'To mark results, open their exercise first, or drop its file together with them',
);
