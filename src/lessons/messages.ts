import { message } from '../common/refusal.ts';

export const notAScript = message('K7001', (format: string) => `A key script begins with the line "${format}"`);
export const unknownWord = message('K7002', (words: string) => `A line begins with one of these words: ${words}`);
export const unknownKey = message('K7003', (key: string) => `There is no key ${key}. Write <Less> for the character <`);
export const badLine = message('K7004', (form: string) => `This line is written as: ${form}`);
export const notShown = message('K7005', (where: string) => `This is not on the ${where}`);
export const noSuchDiskette = message('K7006', (names: string) => `The script's diskettes are ${names}`);
export const badPacking = message('K7007', 'What is packed here is cut short or damaged');
export const noSuchLesson = message('K7008', (names: string) => `The lessons are ${names}`);
