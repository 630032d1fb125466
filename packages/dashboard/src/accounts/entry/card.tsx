import type { ReactNode } from 'react';
import { Link } from '../../routing/index.ts';
import { DocumentTitle } from '../../ui/index.ts';

interface CardProps {
  title: string;
  /** A second panel, beside the first where there is room. */
  aside?: ReactNode;
  children: ReactNode;
}

export function Card({ title, aside, children }: CardProps): ReactNode {
  return (
    <div className="flex w-full max-w-sm overflow-hidden rounded-xl border bg-surface shadow-control max-md:flex-col md:w-auto md:max-w-none">
      <DocumentTitle page={title} />
      <div className="flex flex-col gap-4 p-6 md:w-88">
        <h1 className="text-lg font-semibold tracking-tight">{title}</h1>
        {children}
      </div>
      {aside}
    </div>
  );
}

export function BackToSignIn(): ReactNode {
  return (
    <Link href="/sign-in" className="link w-fit">
      Back to sign-in
    </Link>
  );
}
