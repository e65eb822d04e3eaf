import { useState, type ReactElement } from 'react';

interface Props {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly onChange: (value: number) => void;
}

/** Takes each whole number in its range as it is typed. Anything else is shown as invalid, and undone on leaving. */
export function NumberField({ value, min, max, onChange }: Props): ReactElement {
  const [draft, setDraft] = useState<string>();
  return (
    <input
      className="field number"
      type="number"
      required
      min={min}
      max={max}
      value={draft ?? value}
      onBlur={() => setDraft(undefined)}
      onChange={({ target }) => {
        setDraft(target.validity.valid ? undefined : target.value);
        if (target.validity.valid) onChange(target.valueAsNumber);
      }}
    />
  );
}
