import type { ReactNode } from 'react';
import type { RowProps } from './extensions.ts';
import { Slot, slotNamed, useResourceSlots } from './slot.tsx';

interface CellSlotProps extends RowProps {
  field: string;
  children: ReactNode;
}

/** The project's cell for a field that may be read, or else the children. */
export function CellSlot({ resource, row, field, children }: CellSlotProps): ReactNode {
  const Cell = slotNamed(useResourceSlots(resource.name).cells, field);
  if (!Cell || !(field in row.values)) return children;
  return (
    <Slot>
      <Cell row={row} value={row.values[field]} />
    </Slot>
  );
}
