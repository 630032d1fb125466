import { useQueryClient } from '@tanstack/react-query';
import { getUntypedClient } from '@trpc/client';
import { Play } from 'lucide-react';
import { type FormEvent, type ReactNode, useRef, useState } from 'react';
import { trpc } from '../api/index.ts';
import { useActiveTenant } from '../session/index.ts';
import { Button, Notice, Section } from '../ui/index.ts';
import { type Outcome, outcomeOf } from './call.ts';
import { CodeBlock } from './code-block.tsx';
import { Compare } from './compare/compare.tsx';
import { toJson } from './json.ts';
import type { Procedure } from './procedure.ts';
import { Body, Status } from './response.tsx';
import { clientCode, curlCommand } from './snippets.ts';
import { Switcher } from './switcher.tsx';
import { useInput } from './use-input.tsx';

export function Workbench({ procedure }: { procedure: Procedure }): ReactNode {
  const { kind, refusal } = procedure;
  const caller = getUntypedClient(trpc.useUtils().client);
  const queries = useQueryClient();
  const [outcome, setOutcome] = useState<Outcome>();
  const [pending, setPending] = useState(false);
  const answer = useRef<HTMLDivElement>(null);
  const input = useInput(procedure, outcome?.failure?.fields);
  // A refused query may still be sent, to see the refusal itself.
  const sendable = kind === 'query' || (kind === 'mutation' && !refusal);

  async function send(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (pending || input.refusal || !input.check()) return;
    setPending(true);
    setOutcome(
      await outcomeOf(() => caller[kind === 'mutation' ? kind : 'query'](procedure.path, input.value)),
    );
    setPending(false);
    answer.current?.scrollIntoView({ block: 'nearest' });
    if (kind === 'mutation') void queries.invalidateQueries();
  }

  return (
    <>
      <div className="grid items-start gap-x-10 gap-y-8 lg:grid-cols-[11fr_9fr]">
        <div className="flex min-w-0 flex-col gap-8">
          <Permissions procedure={procedure} />
          {sendable && (
            <Section title="Input" actions={input.switcher}>
              <form aria-label="Input" className="flex flex-col gap-4 [&_textarea]:min-h-14" onSubmit={send}>
                {input.controls}
                <div className="sticky bottom-0 bg-surface py-3">
                  <Button type="submit" variant="primary" pending={pending} refusal={input.refusal}>
                    {!pending && <Play />} Send
                  </Button>
                </div>
              </form>
            </Section>
          )}
        </div>
        <div ref={answer} className="flex min-w-0 flex-col gap-8 lg:sticky lg:top-18">
          {(sendable || outcome) && (
            <Section
              title="Response"
              actions={<span role="status">{outcome && <Status outcome={outcome} />}</span>}
            >
              {outcome ? (
                <Body label="Response" outcome={outcome} />
              ) : (
                <p className="rounded-lg border border-dashed p-6 text-center text-muted">
                  {kind === 'mutation'
                    ? 'Sending this changes real data, as you.'
                    : 'Send the query to see its answer.'}
                </p>
              )}
            </Section>
          )}
          {sendable && <Code procedure={procedure} input={input.value} />}
        </div>
      </div>
      {kind === 'query' && !refusal && <Compare procedure={procedure} input={input} />}
    </>
  );
}

function Permissions({ procedure: { permissions, refusal, kind } }: { procedure: Procedure }): ReactNode {
  return (
    <Section title="Permissions" description={permissions.length > 1 && 'Each must pass, in this order.'}>
      <ol aria-label="Permissions" className="divide-y rounded-lg border">
        {[...permissions.entries()].map(([index, words]) => (
          <li key={index} className="flex gap-3 px-3 py-2">
            <span className="text-muted tabular-nums">{index + 1}</span>
            {words}
          </li>
        ))}
      </ol>
      {refusal && <Notice tone="warning">You may not make this call. {refusal}</Notice>}
      {kind === 'subscription' && <Notice>The tester cannot hold a subscription open.</Notice>}
    </Section>
  );
}

const views = ['Typed client', 'curl', 'Schema'] as const;

function Code({ procedure, input }: { procedure: Procedure; input: unknown }): ReactNode {
  const [view, setView] = useState<(typeof views)[number]>('Typed client');
  const same = { ...procedure, origin: location.origin, input, tenant: useActiveTenant()?.id };
  const texts = {
    'Typed client': clientCode(same),
    curl: curlCommand(same),
    Schema: toJson(procedure.input),
  };
  const choices = views.filter((each) => each !== 'Schema' || procedure.input);
  return (
    <Section
      title="Code"
      actions={<Switcher label="Show the call as" choices={choices} value={view} onChange={setView} />}
    >
      <CodeBlock label={view} text={texts[view]} />
    </Section>
  );
}
