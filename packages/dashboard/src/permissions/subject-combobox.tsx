import { type ReactNode, useState } from 'react';
import { trpc } from '../api/index.ts';
import { Combobox, type ComboboxProps, type Option } from '../ui/index.ts';
import type { Target } from './answers.ts';
import { paged, pagesOf } from './paging.ts';
import { subjectOf, subjectText } from './paths.ts';
import { useSearch } from './use-search.ts';
import { useTypes } from './use-types.ts';
import { subjectWords } from './words.ts';

interface SubjectComboboxProps extends Omit<ComboboxProps, 'source'> {
  /** Offers only those who can be given a grant on it, and so nobody outside its tenant. */
  target?: Target;
}

/** Chooses a person, a group or a crowd. An option's id is the subject's `subjectText`. */
export function SubjectCombobox({ target, ...rest }: SubjectComboboxProps): ReactNode {
  const [open, setOpen] = useState(false);
  const types = useTypes().data;
  const { settled, source } = useSearch();
  const query = trpc.permissions.subjects.useInfiniteQuery(
    { ...target, search: settled },
    { ...paged, enabled: open },
  );
  const pages = pagesOf(query);
  const choices = source(pages, (rows) =>
    rows.flatMap(({ subject: named, detail }): Option[] => {
      const subject = subjectOf(named);
      if (!subject) return [];
      return [{ id: subjectText(subject), label: subjectWords(named, types), detail: detail ?? undefined }];
    }),
  );
  return (
    <Combobox placeholder="Choose a person or a group…" {...rest} source={choices} onOpenChange={setOpen} />
  );
}
