import type { LinkDescription, LinkedRow, Row } from '@ambit/permissions';
import { Pencil, Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useResourcePages } from '../api/index.ts';
import { labelOf } from '../resources/index.ts';
import { useResource } from '../session/index.ts';
import { Button, inSentence, Loaded, ShowMore, Table, Td, Th, Tr } from '../ui/index.ts';
import { exactValue, isNumeric, RowLink, Value } from '../values/index.ts';
import type { LinkProps } from './edit-links.tsx';
import { LinkDialog, UnlinkDialog } from './link-dialogs.tsx';

/** Links with columns of their own, or too many for a line, get a tab. */
export function needsTable(link: LinkDescription, row: Row): boolean {
  const page = row.links[link.name];
  return page !== undefined && !link.own && (link.fields.length > 0 || page.nextCursor !== null);
}

export function LinkTable(props: LinkProps): ReactNode {
  const { resource, row, link } = props;
  const pages = useResourcePages(resource.name, 'links', { id: row.id, link: link.name });
  const [open, setOpen] = useState<{ edit?: LinkedRow; remove?: LinkedRow }>();
  const noun = useResource(link.references)?.title ?? 'Link';
  const writable = row.writable.includes(link.name);
  const close = (): void => setOpen(undefined);

  const table = (targets: LinkedRow[]): ReactNode => (
    <Table label={link.title} footer={<ShowMore pages={pages} />}>
      <thead>
        <Tr>
          <Th>{noun}</Th>
          {link.fields.map((field) => (
            <Th key={field.name} numeric={isNumeric(field)}>
              {field.title}
            </Th>
          ))}
          {writable && (
            <Th className="w-0">
              <span className="sr-only">Actions</span>
            </Th>
          )}
        </Tr>
      </thead>
      <tbody>
        {targets.map((target) => (
          <Tr key={target.id}>
            <Td className="font-medium">
              <RowLink resource={link.references} target={target} />
            </Td>
            {link.fields.map((field) => (
              <Td key={field.name} numeric={isNumeric(field)}>
                <Value field={field} value={exactValue(target, field.name)} />
              </Td>
            ))}
            {writable && (
              <Td className="py-0 whitespace-nowrap">
                {link.fields.some(({ updatable }) => updatable) && (
                  <Button
                    variant="ghost"
                    size="icon"
                    aria-label={`Edit ${labelOf(target)}`}
                    onClick={() => setOpen({ edit: target })}
                  >
                    <Pencil />
                  </Button>
                )}
                <Button
                  variant="ghost"
                  size="icon"
                  aria-label={`Remove ${labelOf(target)}`}
                  onClick={() => setOpen({ remove: target })}
                >
                  <X />
                </Button>
              </Td>
            )}
          </Tr>
        ))}
      </tbody>
    </Table>
  );

  return (
    <div className="flex flex-col gap-3">
      {writable && (
        <Button size="small" className="w-fit" onClick={() => setOpen({})}>
          <Plus /> Add to {inSentence(link.title)}
        </Button>
      )}
      <Loaded query={pages}>
        {(targets) =>
          targets.length > 0 ? table(targets) : <p className="text-muted">No {inSentence(link.title)}.</p>
        }
      </Loaded>
      {open?.remove ? (
        <UnlinkDialog {...props} target={open.remove} onClose={close} />
      ) : (
        open && <LinkDialog {...props} noun={noun} target={open.edit} onClose={close} />
      )}
    </div>
  );
}
