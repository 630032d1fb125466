import type { ReactNode } from 'react';

interface SettingProps {
  title: ReactNode;
  note?: ReactNode;
  /** Its buttons. */
  children?: ReactNode;
}

export function Settings({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <ul aria-label={label} className="divide-y rounded-lg border">
      {children}
    </ul>
  );
}

export function Setting({ title, note, children }: SettingProps): ReactNode {
  return (
    <li className="flex min-h-14 flex-wrap items-center gap-x-2 gap-y-1.5 px-3 py-2">
      <div className="min-w-0 flex-1 basis-52 wrap-anywhere">
        <p className="font-medium">{title}</p>
        {note && <p className="text-muted">{note}</p>}
      </div>
      {children}
    </li>
  );
}
