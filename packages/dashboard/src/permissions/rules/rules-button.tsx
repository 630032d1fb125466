'use client';

import { Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import { useViewer } from '../../api/viewer.ts';
import type { ListToolProps } from '../../slots/extensions.ts';
import { LinkButton } from '../../ui/button.tsx';
import { rulesPath } from '../paths.ts';

export function RulesButton({ resource }: ListToolProps): ReactNode {
  if (!useViewer().me?.staff) return null;
  return (
    <LinkButton variant="ghost" size="small" className="max-sm:hidden" href={rulesPath(resource.name)}>
      <Scale /> Rules
    </LinkButton>
  );
}
