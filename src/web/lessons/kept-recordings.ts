// A recording is kept in the browser as a key script, from its first key until it is thrown away.
import { toUtf8 } from '../../common/text.ts';
import { readScript, scriptText, type Script } from '../../lessons/script.ts';
import { kept, namesKept, type Kept } from '../storage/kept.ts';

const PREFIX = 'recording/';

export class KeptRecording {
  private readonly text: Kept<string>;

  constructor(readonly id: string = crypto.getRandomValues(new Uint32Array(1)).join()) {
    this.text = kept(PREFIX + id);
  }

  static async all(): Promise<KeptRecording[]> {
    return (await namesKept(PREFIX)).map((name) => new KeptRecording(name.slice(PREFIX.length)));
  }

  async read(): Promise<Script | undefined> {
    const text = await this.text.read();
    return text === undefined ? undefined : readScript({ name: 'The recording', bytes: toUtf8(text) });
  }

  write(script: Script): Promise<void> {
    return this.text.write(scriptText(script));
  }

  clear(): Promise<void> {
    return this.text.clear();
  }
}
