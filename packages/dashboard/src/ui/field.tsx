import { createContext, type ReactNode, useContext, useId } from 'react';
import { cx } from './classes.ts';

export interface ControlAttributes {
  id?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: true;
  'aria-required'?: true;
}

const FieldContext = createContext<ControlAttributes>({});

/** What ties a control to the label, hint and error of the `Field` around it. */
export function useControlAttributes(): ControlAttributes {
  return useContext(FieldContext);
}

interface FieldProps {
  label: string;
  hint?: ReactNode;
  error?: string;
  required?: boolean;
  /** Puts the control before its label, as suits a checkbox. */
  inline?: boolean;
  className?: string;
  children: ReactNode;
}

export function Field({ label, hint, error, required, inline, className, children }: FieldProps): ReactNode {
  const id = useId();
  const attributes: ControlAttributes = {
    id,
    'aria-describedby': error || hint ? `${id}-note` : undefined,
    'aria-invalid': error ? true : undefined,
    'aria-required': required || undefined,
  };
  return (
    <div
      className={cx(
        'min-w-0',
        inline ? 'grid grid-cols-[auto_1fr] items-center gap-x-2 gap-y-0.5' : 'flex flex-col gap-1.5',
        className,
      )}
    >
      <div className={cx('flex items-baseline gap-2', inline && 'col-start-2 row-start-1')}>
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        {required && (
          <span aria-hidden="true" className="text-xs text-muted">
            Required
          </span>
        )}
      </div>
      <FieldContext value={attributes}>{children}</FieldContext>
      {(error || hint) && (
        <p id={`${id}-note`} className={cx('col-start-2 text-xs', error ? 'text-danger' : 'text-muted')}>
          {error || hint}
        </p>
      )}
    </div>
  );
}
