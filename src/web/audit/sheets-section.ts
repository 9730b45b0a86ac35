// The sheets on the bench, each as it was understood.
import { h, render, type JSX } from 'preact';
import { volumeOf, type Diskette } from '../../diskette/diskette.ts';
import { baseName, mappingsFor, merged, type Mapping } from '../../sheets/mapping.ts';
import type { BenchFile } from './bench-files.ts';
import type { Bench } from './bench-state.ts';
import type { Company } from './chores.ts';
import { passwordFor } from './password.ts';
import { Section } from './section.ts';
import { element } from '../dom.ts';
import { SheetView } from '../sheets/sheet-view.ts';

/** A mapping that was saved for last week's sheet is where this one's starts from. */
function mappingOf({ name, sheet }: BenchFile, { sheetOptions: { mappings = [], dates }, inputs }: Bench): Mapping {
  const names = inputs.map((input) => input.name);
  const own = mappings.findLast(({ file }) => file === baseName(name));
  const inherited = mappingsFor(name, mappings, names);
  return { ...(own ?? (inherited.length > 0 ? merged(inherited, sheet) : {})), ...(dates && { dates }) };
}

/** `onChange` is called when the user has changed how a sheet is read. */
export function sheetsSection(bench: Bench, onChange: () => void): HTMLElement {
  const section = new Section('Sheets', true);
  const views = element('div');
  let opened: { diskette?: Diskette; company?: Company } = {};

  function view(file: BenchFile): JSX.Element {
    const { inputs, sheetOptions } = bench;
    const others = (sheetOptions.mappings ?? []).filter((mapping) => mapping.file !== baseName(file.name));
    const setMapping = (mapping: Mapping): void => {
      bench.change({ sheetOptions: { ...sheetOptions, mappings: mapping.file ? [...others, mapping] : others } });
      onChange();
    };
    const before = inputs.slice(0, inputs.indexOf(file));
    const mapping = mappingOf(file, bench);
    return h(SheetView, {
      key: file.name,
      file,
      before,
      mappings: others,
      company: opened.company,
      mapping,
      onChange: setMapping,
    });
  }

  async function draw(): Promise<void> {
    const { diskette } = bench;
    const sheets = (): BenchFile[] => bench.ofKind('sheet');
    section.element.hidden = sheets().length === 0;
    if (sheets().length > 0 && diskette !== opened.diskette) {
      const volume = diskette && volumeOf(diskette);
      const company = volume && { image: volume.image, password: await passwordFor(volume) };
      opened = { diskette, company };
    }
    render(sheets().map(view), views);
  }

  section.element.hidden = true;
  bench.changed.listen(() => void section.attempt(draw));
  return section.hold([], views);
}
