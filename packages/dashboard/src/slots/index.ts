export { CellSlot } from './cell.tsx';
export {
  type Destination,
  type Extensions,
  ExtensionsContext,
  type ListToolProps,
  type RowProps,
  type RowTab,
  useExtensions,
} from './extensions.ts';
export { apiHooks, Button } from './kit.tsx';
export { Slot, SlotsContext, slotNamed, useResourceSlots } from './slot.tsx';
export type { ControlProps, PageSlot, ResourceSlots, Slots } from './types.ts';
