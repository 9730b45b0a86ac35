// An auditor's corrections as a file, so that an audit made in the page can be made again on the command line.
import { refuse, within } from '../common/refusal.ts';
import { toUtf8 } from '../common/text.ts';
import { anyText } from '../input/any-text.ts';
import { inFile } from '../input/job-error.ts';
import { parseJson } from '../input/json.ts';
import type { InputFile } from '../input/text-file.ts';
import { group, list, type ValueField } from '../records/field.ts';
import { notExpected } from '../records/messages.ts';
import { isObject, read } from '../records/read.ts';
import { oneOf, whole } from '../records/values.ts';
import { CORRECTIONS_NAME } from './outputs/names.ts';
import type { Corrections } from './result.ts';

const FORMAT = 'datamaster-corrections/1';

const count = (label: string): ValueField<number> => whole(label, 1, 99_999_999);

const figureCorrections = group('Corrections', {
  format: oneOf('Format', [FORMAT]),
  figures: list(
    'Figures',
    group('Figure', {
      file: anyText('File'),
      page: count('Page'),
      line: count('Line'),
      column: count('Column'),
      value: anyText('Value'),
    }),
  ),
});

export function readCorrections(file: InputFile): Corrections {
  const document = parseJson(file);
  try {
    if (!isObject(document)) refuse(notExpected('A file of corrections', 'an object'));
    const { assumptions = {}, ...rest } = document;
    if (!isObject(assumptions)) refuse(notExpected('"assumptions"', 'an object of values by id'), 'assumptions');
    const values = Object.entries(assumptions).map(([id, value]): [string, string] => [
      id,
      within(['assumptions', id], () => read(anyText('Value'), value)),
    ]);
    return { figures: read(figureCorrections, rest).figures, assumptions: Object.fromEntries(values) };
  } catch (error) {
    throw inFile(file.name, error, document);
  }
}

export const hasCorrections = ({ figures = [], assumptions = {} }: Corrections): boolean =>
  figures.length + Object.keys(assumptions).length > 0;

export const correctionsFile = ({ figures, assumptions }: Corrections): InputFile => ({
  name: CORRECTIONS_NAME,
  bytes: toUtf8(`${JSON.stringify({ format: FORMAT, figures, assumptions }, undefined, 2)}\n`),
});
