import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { NotAllowed } from '../../shell/index.ts';
import { Button, Dialog, Field, PageBody, PageHeader, useAddress } from '../../ui/index.ts';
import type { TypeDescription } from '../answers.ts';
import { GrantForm } from '../sharing/grant-form.tsx';
import { TypeSelect } from '../type-select.tsx';
import { WithTypes } from '../with-types.tsx';
import { wholeTypeWords } from '../words.ts';
import { GrantList } from './grant-list.tsx';

const title = 'Access to all';

export function AccessToAllPage(): ReactNode {
  return (
    <WithTypes title={title}>
      {(types) => <GrantsOnAll types={types.filter((type) => type.sharesAll && type.takesGrants)} />}
    </WithTypes>
  );
}

function GrantsOnAll({ types }: { types: TypeDescription[] }): ReactNode {
  const { params, update } = useAddress();
  const [granting, setGranting] = useState<string>();
  const shown = types.find(({ name }) => name === params.get('type'))?.name;
  const [first] = types;
  if (!first)
    return <NotAllowed title={title}>This is for those who may share everything of one type.</NotAllowed>;
  const close = (): void => setGranting(undefined);

  const newGrant = (
    <Button variant="primary" size="small" onClick={() => setGranting(shown ?? first.name)}>
      <Plus /> New grant
    </Button>
  );
  return (
    <>
      <PageHeader title={title} actions={newGrant} />
      <PageBody>
        <div className="flex flex-col gap-3">
          <div className="flex flex-wrap items-center justify-between gap-3">
            <p className="text-muted">
              Each of these grants applies to everything of its type, including what is added later.
            </p>
            <TypeSelect
              aria-label="Type"
              any="Every type"
              types={types}
              value={shown ?? ''}
              onChange={(type) => update({ type })}
            />
          </div>
          <GrantList
            filter={{ type: shown, id: null }}
            empty="Nobody has been given access to all of these."
          />
        </div>
      </PageBody>
      {granting && (
        <Dialog title="Give access to all" onClose={close}>
          <GrantForm target={{ type: granting, id: null }} onClose={close}>
            <Field label="On">
              <TypeSelect types={types} words={wholeTypeWords} value={granting} onChange={setGranting} />
            </Field>
          </GrantForm>
        </Dialog>
      )}
    </>
  );
}
