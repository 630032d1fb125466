import { useState } from 'react';
import { useStored } from '../session/index.ts';
import type { NavSection } from './sections.tsx';

interface Folding {
  isOpen: (section: NavSection) => boolean;
  toggle: (section: NavSection) => void;
}

/** Which sections are open. A person's choice is kept, but going to a page in a folded section shows that one. */
export function useFolding(current: string | undefined): Folding {
  const [folded = [], setFolded] = useStored<string>('folded');
  const [unfolded = [], setUnfolded] = useStored<string>('unfolded');
  const [foldedAt, setFoldedAt] = useState<string>();
  const holdsCurrent = ({ items }: NavSection): boolean => items.some(({ href }) => href === current);

  function isOpen(section: NavSection): boolean {
    if (!section.startsFolded) return !folded.includes(section.title);
    return unfolded.includes(section.title) || (holdsCurrent(section) && foldedAt !== current);
  }

  function toggle(section: NavSection): void {
    const { title, startsFolded } = section;
    const opening = !isOpen(section);
    const [departures, store] = startsFolded ? [unfolded, setUnfolded] : [folded, setFolded];
    store([...departures.filter((each) => each !== title), ...(opening === startsFolded ? [title] : [])]);
    if (holdsCurrent(section)) setFoldedAt(opening ? undefined : current);
  }

  return { isOpen, toggle };
}
