import { auditFiles } from '../audit/audit-files.ts';
import { readCorrections } from '../audit/corrections-file.ts';
import { readPapers } from '../audit/lines/read-paper.ts';
import { FINDINGS_NAME, REBUILT_NAME } from '../audit/outputs/names.ts';
import { isInOrder, terminalLines } from '../audit/outputs/summary.ts';
import { hostNow } from '../common/dates.ts';
import { listed } from '../common/text.ts';
import { readImageFile, readInput } from './files.ts';
import { intoFolder } from './output-folder.ts';
import { givenPassword, withProgress } from './run.ts';
import { sheetOptionsFrom, type SheetFlags } from './sheet-options.ts';
import { say } from './terminal.ts';
import { digest } from './written-files.ts';

export interface AuditFlags extends SheetFlags {
  readonly out: string;
  readonly with?: readonly string[];
  readonly disk?: string;
  readonly corrections?: string;
}

export async function audit(paths: readonly string[], flags: AuditFlags): Promise<void> {
  const { out, with: others = [], disk, corrections, mapping = [] } = flags;
  const request = {
    inputs: others.map((path) => readInput(path)),
    disk: disk === undefined ? undefined : readImageFile(disk),
    corrections: corrections === undefined ? undefined : readCorrections(readInput(corrections)),
    password: givenPassword(),
    now: hostNow(),
    ...sheetOptionsFrom(flags),
  };
  const { result, files } = await withProgress(async (progress) => {
    const papers = await readPapers(
      paths.map((path) => readInput(path)),
      progress,
    );
    return auditFiles({ ...request, papers }, { digest, progress });
  });
  const inputs = [...paths, ...others, ...mapping, disk, corrections].filter((path) => path !== undefined);
  await intoFolder({ out, inputs, outdates: [REBUILT_NAME] }, (folder) => {
    for (const { name, bytes } of files) folder.write(name, bytes);
  });
  const written = listed(
    files.map(({ name }) => name),
    'and',
  );
  say([...terminalLines(result), `${out} has ${written}. Open ${FINDINGS_NAME} in a browser.`]);
  process.exitCode = result.figures.every(isInOrder) ? 0 : 1;
}
