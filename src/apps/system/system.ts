// The machine outside any application: power-on, the program in drive 1, then READY INPUT.
import { Refusal, refuse } from '../../common/refusal.ts';
import { DRIVES } from '../../diskette/box-format.ts';
import { readableVolume } from '../../diskette/diskette.ts';
import { PowerOff, type Machine } from '../../machine/machine.ts';
import { powerOnTest } from '../../machine/power-on.ts';
import { holdsProgram, type Program } from '../../machine/program.ts';
import { Console } from './console.ts';
import * as messages from './messages.ts';

class System {
  private readonly console: Console;

  constructor(
    private readonly machine: Machine,
    private readonly programs: readonly Program[],
  ) {
    this.console = new Console(machine);
  }

  async run(): Promise<never> {
    await powerOnTest(this.machine);
    this.console.write('Key HELP for the commands, or RUN to start the program in a drive.');
    const [startsUp] = this.programsIn([1]);
    if (startsUp) await this.obey(`RUN ${startsUp.name}`);
    for (;;) await this.obey((await this.console.readLine()).trim());
  }

  private programsIn(drives: readonly (typeof DRIVES)[number][]): Program[] {
    const volumes = drives.flatMap((drive) => this.machine.host.box.inDrive(drive) ?? []).map(readableVolume);
    return volumes.flatMap((volume) => this.programs.filter((program) => holdsProgram(volume, program)));
  }

  private async obey(line: string): Promise<void> {
    try {
      if (line !== '') await this.carryOut(line);
    } catch (error) {
      if (error instanceof PowerOff) throw error;
      if (error instanceof Refusal) return this.console.complain(error.reason);
      this.machine.host.fault(error);
      this.console.complain(messages.programFault(error instanceof Error ? error.message : String(error)));
    }
  }

  private async carryOut(line: string): Promise<void> {
    const [first = '', ...words] = line.split(/ +/);
    if (first.toUpperCase() === 'RUN') return this.runProgram((words[0] ?? '').toUpperCase());
    // Most visits never leave the program, so these stay out of the page's first load.
    const { Commands } = await import('./commands.ts');
    await new Commands(this.machine, this.console).carryOut(line);
  }

  private async runProgram(name: string): Promise<void> {
    const program = this.programsIn(DRIVES).find((each) => name === '' || each.name === name);
    if (!program) refuse(messages.noProgram(name === '' ? 'a program' : `the program ${name}`));
    this.machine.setStatus({ mode: 'RUN', error: undefined, program: program.name });
    await program.run(this.machine);
  }
}

/** Resolves when the power is switched off. */
export async function runSystem(machine: Machine, programs: readonly Program[]): Promise<void> {
  try {
    await new System(machine, programs).run();
  } catch (error) {
    if (!(error instanceof PowerOff)) throw error;
  }
}
