import { statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { proveBooks, type Proof } from '../apps/payroll/operations/prove.ts';
import { isImageDisk } from '../diskette/imagedisk.ts';
import { readingFile } from '../input/job-error.ts';
import { MANIFEST_NAME, readManifest } from '../jobs/manifest.ts';
import { proofLines, verifyRun } from '../jobs/recorded-run.ts';
import { companyFrom } from './company.ts';
import { exists, readImageFile } from './files.ts';
import { givenPassword, withProgress } from './run.ts';
import { say } from './terminal.ts';
import { digest } from './written-files.ts';

async function proofOf(target: string): Promise<Proof> {
  const path = exists(target) && statSync(target).isDirectory() ? join(target, MANIFEST_NAME) : target;
  const file = readImageFile(path);
  if (isImageDisk(file.bytes)) {
    const files = await companyFrom([], path);
    return readingFile(path, () => proveBooks(files));
  }
  const manifest = readManifest(file);
  // An input is where the manifest says, or beside the manifest if the two have been sent somewhere together.
  const find = (name: string): Uint8Array | undefined => {
    const found = [resolve(dirname(path), name), join(dirname(path), basename(name))].find(
      (place) => exists(place) && statSync(place).isFile(),
    );
    return found === undefined ? undefined : readImageFile(found).bytes;
  };
  return withProgress((progress) => verifyRun(manifest, { find, digest, progress, password: givenPassword() }));
}

export async function verify(target: string): Promise<void> {
  const proof = await proofOf(target);
  say(proofLines(proof));
  process.exitCode = proof.faults.length > 0 ? 1 : 0;
}
