import type { ResourceDescription } from '@ambit/permissions';
import { Columns3, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Menu, MenuCheckbox, MenuItem, MenuSeparator } from '../ui/index.ts';
import { allColumns } from './columns.ts';
import type { ListState } from './use-list-state.ts';

export function ColumnsMenu({
  resource,
  state,
}: {
  resource: ResourceDescription;
  state: ListState;
}): ReactNode {
  const shown = state.columns.map(({ name }) => name);
  const trigger = (
    <Button variant="ghost" size="small" aria-label="Columns">
      <Columns3 /> <span className="max-sm:hidden">Columns</span>
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {allColumns(resource).map(({ name, title }) => (
        <MenuCheckbox
          key={name}
          checked={shown.includes(name)}
          onCheckedChange={(checked) =>
            state.setColumns(checked ? [...shown, name] : shown.filter((each) => each !== name))
          }
        >
          {title}
        </MenuCheckbox>
      ))}
      <MenuSeparator />
      <MenuItem onSelect={() => state.setColumns()}>
        <RotateCcw /> Reset columns
      </MenuItem>
    </Menu>
  );
}
