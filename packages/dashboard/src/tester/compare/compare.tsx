import { Columns2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { failureOf, trpc } from '../../api/index.ts';
import { RowCombobox, visitor } from '../../permissions/index.ts';
import { useDescription } from '../../session/index.ts';
import { Button, Field, Notice, type Option, Section } from '../../ui/index.ts';
import { useTesterStatus } from '../destination.ts';
import type { Procedure } from '../procedure.ts';
import type { Input } from '../use-input.tsx';
import { ComparisonView } from './comparison-view.tsx';
import type { Pair } from './differences.ts';
import { type Comparison, runComparison } from './run-comparison.ts';
import { asPerson, oneself } from './sides.ts';

type Progress = { pending?: true; error?: string; done?: { comparison: Comparison; names: Pair<string> } };

const extras = [oneself, visitor];

export function Compare({ procedure, input }: { procedure: Procedure; input: Input }): ReactNode {
  const api = trpc.useUtils().client;
  const resource = useDescription(procedure.resource ?? '').data ?? undefined;
  const [first, setFirst] = useState<Option[]>([oneself]);
  const [second, setSecond] = useState<Option[]>([]);
  const [{ pending, error, done }, setProgress] = useState<Progress>({});
  const [[one], [other]] = [first, second];
  if (!useTesterStatus()?.compares) return null;

  async function run(): Promise<void> {
    if (!one || !other || !input.check()) return;
    setProgress({ pending: true });
    try {
      const comparison = await asPerson(api, one, procedure, (left) =>
        asPerson(api, other, procedure, (right) =>
          runComparison([left, right], procedure, resource, input.value),
        ),
      );
      setProgress({ done: { comparison, names: [one.label, other.label] } });
    } catch (thrown) {
      setProgress({ error: failureOf(thrown).message });
    }
  }

  const picker = (label: string, value: Option[], onChange: (value: Option[]) => void): ReactNode => (
    <Field label={label} className="flex-1 basis-48 sm:max-w-64">
      <RowCombobox
        resource="user"
        label={label}
        first={extras}
        offers={({ can }) => can.includes('viewAs')}
        value={value}
        onChange={onChange}
      />
    </Field>
  );

  return (
    <div className="border-t pt-6">
      <Section
        title="As two people"
        description="Runs the input above as each. It is recorded as viewing as them, and shows no more than you may see."
      >
        <div className="flex flex-wrap items-end gap-3">
          {picker('First person', first, setFirst)}
          {picker('Second person', second, setSecond)}
          <Button pending={pending} refusal={other ? undefined : 'Choose the second person.'} onClick={run}>
            {!pending && <Columns2 />} Compare
          </Button>
        </div>
        {error && <Notice tone="danger">{error}</Notice>}
        {done && <ComparisonView {...done} />}
      </Section>
    </div>
  );
}
