import { Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import { useViewer } from '../../session/index.ts';
import type { ListToolProps } from '../../slots/index.ts';
import { LinkButton } from '../../ui/index.ts';
import { rulesPath } from '../paths.ts';

export function RulesButton({ resource }: ListToolProps): ReactNode {
  if (!useViewer().me?.staff) return null;
  return (
    <LinkButton variant="ghost" size="small" className="max-sm:hidden" href={rulesPath(resource.name)}>
      <Scale /> Rules
    </LinkButton>
  );
}
