import { LESSON_FILES } from '../../roms-free-assets/lessons/files.ts';
import { refuse } from '../common/refusal.ts';
import { toUtf8 } from '../common/text.ts';
import * as messages from './messages.ts';
import { readScript, type Script } from './script.ts';

export const LESSON_IDS: readonly string[] = Object.keys(LESSON_FILES);

export function shippedLesson(id: string): Script {
  const text = LESSON_IDS.includes(id) ? LESSON_FILES[id] : undefined;
  return readScript({ name: id, bytes: toUtf8(text ?? refuse(messages.noSuchLesson(LESSON_IDS.join(', ')))) });
}
