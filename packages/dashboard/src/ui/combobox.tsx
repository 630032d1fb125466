import { ChevronDown, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Badge } from './badge.tsx';
import { Button } from './button.tsx';
import { cx } from './classes.ts';
import { useControlAttributes } from './field.tsx';
import { controlClasses } from './input.tsx';
import { type Option, OptionList, type OptionSource, toggleOption } from './option-list.tsx';
import { Popover } from './popover.tsx';

export interface ComboboxProps<T extends Option = Option> {
  label: string;
  source: OptionSource<T>;
  /** The chosen options: at most one, unless `multiple`. */
  value: readonly T[];
  onChange: (value: T[]) => void;
  multiple?: boolean;
  clearable?: boolean;
  disabled?: boolean;
  placeholder?: string;
  /** Lets a source put off its first request until the list is opened. */
  onOpenChange?: (open: boolean) => void;
}

export function Combobox<T extends Option>(props: ComboboxProps<T>): ReactNode {
  const { label, source, value, onChange, multiple, clearable, disabled, placeholder = 'Choose…' } = props;
  const [open, setOpen] = useState(false);
  const attributes = useControlAttributes();
  const canClear = clearable && !disabled && value.length > 0;

  function show(next: boolean): void {
    setOpen(next);
    props.onOpenChange?.(next);
    source.onSearch('');
  }

  function pick(option: T): void {
    onChange(multiple ? toggleOption(value, option) : [option]);
    if (!multiple) show(false);
  }

  const trigger = (
    <button
      type="button"
      role="combobox"
      aria-expanded={open}
      aria-label={attributes.id ? undefined : label}
      disabled={disabled}
      {...attributes}
      onKeyDown={(event) => event.key === 'ArrowDown' && show(true)}
      className={cx(
        controlClasses,
        'flex flex-wrap items-center gap-1 py-1 text-left',
        canClear ? 'pr-15' : 'pr-8',
      )}
    >
      {value.length === 0 && <span className="truncate text-muted">{placeholder}</span>}
      {value.map(({ id, label }) =>
        multiple ? (
          <Badge key={id}>{label}</Badge>
        ) : (
          <span key={id} className="truncate">
            {label}
          </span>
        ),
      )}
      <ChevronDown className="absolute top-2 right-2 text-muted" />
    </button>
  );

  return (
    <div className="relative min-w-0">
      <Popover
        label={label}
        trigger={trigger}
        open={open}
        onOpenChange={show}
        className="w-(--radix-popper-anchor-width) min-w-64 p-0"
      >
        <OptionList label={label} source={source} selected={value} onPick={pick} />
      </Popover>
      {canClear && (
        <Button
          variant="ghost"
          size="icon"
          aria-label={`Clear ${label}`}
          className="absolute top-1 right-7 size-6"
          onClick={() => onChange([])}
        >
          <X />
        </Button>
      )}
    </div>
  );
}
