import { mkdirSync, mkdtempSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withFile } from './files.ts';

/** Files wait in a hidden folder until the whole job has succeeded, so a failed one leaves nothing half made. */
class OutputFolder {
  private readonly names = new Set<string>();
  /** The first folder on the path that had to be made, if any. */
  private readonly created: string | undefined;
  private readonly waiting: string;

  constructor(readonly path: string) {
    this.created = withFile(path, 'written', () => mkdirSync(path, { recursive: true }));
    this.waiting = withFile(path, 'written', () => mkdtempSync(join(path, '.unfinished-')));
  }

  write(name: string, bytes: Uint8Array): void {
    const target = join(this.path, name);
    withFile(target, 'written', () => {
      // Found out now, while the job can still fail as a whole.
      if (statSync(target, { throwIfNoEntry: false })?.isDirectory())
        throw Object.assign(new Error(), { code: 'EISDIR' });
      writeFileSync(join(this.waiting, name), bytes);
    });
    this.names.add(name);
  }

  finish(): void {
    for (const name of this.names)
      withFile(join(this.path, name), 'written', () => renameSync(join(this.waiting, name), join(this.path, name)));
    rmSync(this.waiting, { recursive: true });
  }

  abandon(): void {
    rmSync(this.created ?? this.waiting, { recursive: true, force: true });
  }
}

export async function intoFolder(path: string, work: (folder: OutputFolder) => void | Promise<void>): Promise<void> {
  const folder = new OutputFolder(path);
  try {
    await work(folder);
  } catch (error) {
    folder.abandon();
    throw error;
  }
  folder.finish();
}
