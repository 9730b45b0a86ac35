import { h, type JSX } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  readonly label: string;
  readonly value: string;
  /** Without them, any text can be typed. */
  readonly choices?: readonly string[];
  readonly correct: (value: string) => void;
}

/** A value that the auditor can put right. Give it a key, so that it starts afresh for another value. */
export function CorrectionForm({ label, value, choices, correct }: Props): JSX.Element {
  const [draft, setDraft] = useState(value);
  const onInput = (event: Event): void => setDraft((event.target as HTMLInputElement).value);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    correct(draft.trim());
  };
  const control = choices
    ? h(
        'select',
        { value: draft, onInput },
        choices.map((choice) => h('option', { value: choice }, choice)),
      )
    : h('input', { value: draft, onInput, size: Math.max(10, value.length), autocomplete: 'off' });
  const isNew = draft.trim() !== '' && draft.trim() !== value;
  return h(
    'form',
    { class: 'row', onSubmit },
    h('label', null, label, control),
    h('button', { disabled: !isNew }, 'Correct and run again'),
  );
}
