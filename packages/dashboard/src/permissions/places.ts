import { CircleHelp, History, KeyRound, Radar, Scale } from 'lucide-react';
import { useViewer } from '../session/index.ts';
import type { Destination, RowTab } from '../slots/index.ts';
import { TenantRolesPanel } from './rules/tenant-roles-panel.tsx';
import { OwnAccess } from './sharing/own-access.tsx';
import { mayShare } from './sharing/share-button.tsx';
import { SharingPanel } from './sharing/sharing-panel.tsx';
import { mightShare, useTypes } from './use-types.ts';

const useStaff = (): boolean => useViewer().me?.staff ?? false;
const useSharesSome = (): boolean => useTypes().data?.some(mightShare) ?? false;
const useSharesType = (): boolean => useTypes().data?.some(({ sharesAll }) => sharesAll) ?? false;

export const permissionPages: Destination[] = [
  { label: 'Why?', href: '/permissions/why', icon: CircleHelp, useShown: useStaff },
  { label: 'Access', href: '/permissions/reach', icon: Radar, useShown: useStaff },
  { label: 'Roles and rules', href: '/permissions/rules', icon: Scale, useShown: useStaff },
  { label: 'Access to all', href: '/permissions/grants', icon: KeyRound, useShown: useSharesType },
  { label: 'Grant history', href: '/permissions/history', icon: History, useShown: useSharesSome },
].map((page) => ({ ...page, section: 'Permissions' }));

export const permissionTabs: RowTab[] = [
  { id: 'sharing', label: 'Sharing', shown: ({ row, me }) => mayShare(row, me), Panel: SharingPanel },
  {
    id: 'tenant-roles',
    label: 'Custom roles',
    shown: ({ resource, row, me, types }) =>
      mayShare(row, me) && types.some(({ tenantType }) => tenantType === resource.name),
    Panel: TenantRolesPanel,
  },
  {
    id: 'access',
    label: 'Your access',
    shown: ({ row, me }) => me !== null && !mayShare(row, me),
    Panel: OwnAccess,
  },
];
