import { FIXED_DISK_DRIVE } from '../diskette/box-format.ts';
import { NORMAL, UNDERLINE } from './display.ts';
import type { Machine } from './machine.ts';

const LAST_TEST = 0x3e;
const TESTS_PER_ROW = 16;
const MILLISECONDS_PER_TEST = 28;
const LAST_LOOK = 350;
/** Ours: 38 and 39 are the two drives, 3A the fixed disk, and the rest further drives that are not fitted. */
const FIXED_DISK_TEST = 0x3a;

/** A code in plain type has passed; an underlined one is not fitted. Any key skips the rest. */
export async function powerOnTest(machine: Machine): Promise<void> {
  const { display, host } = machine;
  const fixedDisk = host.box.inDrive(FIXED_DISK_DRIVE);
  display.clear();
  display.show({ narration: { title: 'Power-on test. Any key skips it' } });
  for (let test = 1; test <= LAST_TEST + 1; test++) {
    const fitted = test < FIXED_DISK_TEST || (test === FIXED_DISK_TEST && fixedDisk !== undefined);
    const code = test.toString(16).toUpperCase().padStart(2, '0');
    const [row, column] = [1 + 2 * Math.floor(test / TESTS_PER_ROW), 8 + 4 * (test % TESTS_PER_ROW)];
    if (test <= LAST_TEST) display.write(row, column, code, fitted ? NORMAL : UNDERLINE);
    // With nobody watching there is no test to skip, and any keys are meant for the program.
    const watched = await host.pause(test <= LAST_TEST ? MILLISECONDS_PER_TEST : LAST_LOOK);
    if (watched && (await machine.pollKey()) !== undefined) return;
  }
}
