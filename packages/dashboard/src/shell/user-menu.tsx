import { ChevronsUpDown, LogIn, LogOut, UserRound } from 'lucide-react';
import { type ReactNode, useSyncExternalStore } from 'react';
import { signInPath, signOut, useShell } from '../session/index.ts';
import {
  Avatar,
  Button,
  chooseTheme,
  currentTheme,
  humanize,
  Menu,
  MenuCheckbox,
  MenuItem,
  MenuLabel,
  MenuLink,
  MenuSeparator,
  themes,
} from '../ui/index.ts';

export function UserMenu(): ReactNode {
  const { me, external } = useShell();
  const signOutUrl = external?.signOutUrl;
  const theme = useSyncExternalStore(currentTheme.subscribe, currentTheme.get);

  if (!me) {
    return (
      <Button onClick={() => location.assign(signInPath())}>
        <LogIn /> Sign in
      </Button>
    );
  }
  const trigger = (
    <button
      type="button"
      className="flex h-9 items-center gap-2 rounded-md px-1.5 font-medium hover:bg-hover data-[state=open]:bg-hover"
    >
      <Avatar name={me.name} />
      <span className="sr-only">Account:</span>
      <span className="truncate">{me.name}</span>
      <ChevronsUpDown className="ml-auto text-muted" />
    </button>
  );
  return (
    <Menu trigger={trigger} align="start">
      <MenuLabel>{me.login}</MenuLabel>
      <MenuLink href="/account">
        <UserRound /> Your account
      </MenuLink>
      <MenuSeparator />
      <MenuLabel>Theme</MenuLabel>
      {themes.map((each) => (
        <MenuCheckbox key={each} checked={each === theme} onCheckedChange={() => chooseTheme(each)}>
          {humanize(each)}
        </MenuCheckbox>
      ))}
      {/* Only the app that signed someone in can sign them out. */}
      {(!external || signOutUrl) && (
        <>
          <MenuSeparator />
          <MenuItem onSelect={signOutUrl ? () => location.assign(signOutUrl) : signOut}>
            <LogOut /> Sign out
          </MenuItem>
        </>
      )}
    </Menu>
  );
}
