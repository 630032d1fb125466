import type { ReactNode } from 'react';

interface SwitcherProps<Choice extends string> {
  label: string;
  choices: readonly Choice[];
  value: Choice;
  onChange: (value: Choice) => void;
}

/** A few ways to show one thing. Unlike `Tabs`, it is not kept in the address, so a page may have several. */
export function Switcher<Choice extends string>({
  label,
  choices,
  value,
  onChange,
}: SwitcherProps<Choice>): ReactNode {
  return (
    <fieldset aria-label={label} className="flex rounded-md bg-hover p-0.5">
      {choices.map((choice) => (
        <button
          key={choice}
          type="button"
          aria-pressed={choice === value}
          className="h-6 rounded px-2 font-medium text-muted hover:text-ink aria-pressed:bg-raised aria-pressed:text-ink aria-pressed:shadow-control"
          onClick={() => onChange(choice)}
        >
          {choice}
        </button>
      ))}
    </fieldset>
  );
}
