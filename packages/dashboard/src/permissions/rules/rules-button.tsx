'use client';

import { Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ListToolProps } from '../../resources/slots.ts';
import { useViewer } from '../../shell/viewer.ts';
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
