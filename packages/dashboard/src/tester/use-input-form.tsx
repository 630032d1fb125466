import type { Row } from '@ambit/permissions';
import type { ReactNode } from 'react';
import { useResourceQuery } from '../api/index.ts';
import { useDescription } from '../session/index.ts';
import { Notice } from '../ui/index.ts';
import { type Part, useFilterPart, useSchemaPart, useValuesPart } from './form-parts.tsx';
import type { Procedure, Schema } from './procedure.ts';
import { useRowPickers } from './use-row-pickers.tsx';

interface InputForm {
  value: unknown;
  valid: boolean;
  refusal: string | undefined;
  controls: ReactNode;
}

interface Feedback {
  /** Whether the person has tried to send what is incomplete. */
  checked: boolean;
  refused: Record<string, string>;
}

/** A resource's `values`, `filter` and action `input` each get a form of their own, from its description. */
export function useInputForm(procedure: Procedure, { checked, refused }: Feedback): InputForm {
  const schema: Schema = procedure.input ?? {};
  const { operation, rowAction } = procedure;
  const resource = useDescription(procedure.resource ?? '').data ?? undefined;
  const offers = ({ can }: Row): boolean => !rowAction || can.includes(rowAction);
  const pickers = useRowPickers(schema, offers);

  const typed = useSchemaPart(
    without(schema, ['direction', ...pickers.names, ...(resource ? ['values', 'filter', 'input'] : [])]),
  );
  const id = pickers.idOf('id') ?? typed.draftOf('id');
  const needsRow = operation === 'update' || operation === 'link';
  const stored = useResourceQuery(
    procedure.resource ?? '',
    'get',
    { id: id ?? '' },
    { enabled: needsRow && id !== undefined },
  );
  const row = needsRow && !stored.error ? stored.data : undefined;
  const nested = {
    values: useValuesPart(resource, operation, row),
    filter: useFilterPart(schema.properties?.filter && resource),
    input: useSchemaPart(resource && schema.properties?.input),
  };

  const parts: Part[] = [pickers, ...Object.values(nested), typed];
  const faults = Object.assign({}, ...parts.map(({ errors }) => errors));
  const errors = checked
    ? faults
    : Object.fromEntries(
        Object.entries(refused).map(([path, message]) => [
          path.replace(/^(values|input|filter)\./, ''),
          message,
        ]),
      );
  const members = Object.entries(nested).flatMap(([name, { value }]) =>
    value === undefined ? [] : [[name, value]],
  );
  const refusal = needsRow
    ? (stored.error?.message ?? (row && !offers(row) ? 'You may not change this row.' : undefined))
    : undefined;

  return {
    value: schema.properties
      ? Object.assign({}, pickers.value, Object.fromEntries(members), typed.value)
      : typed.value,
    valid: Object.keys(faults).length === 0,
    refusal,
    controls: (
      <>
        {pickers.controls(errors)}
        {refusal ? <Notice tone="warning">{refusal}</Notice> : nested.values.controls(errors)}
        {nested.filter.controls(errors)}
        {nested.input.controls(errors)}
        {typed.controls(errors)}
      </>
    ),
  };
}

function without(schema: Schema, names: readonly string[]): Schema {
  if (!schema.properties) return schema;
  return {
    ...schema,
    properties: Object.fromEntries(
      Object.entries(schema.properties).filter(([name]) => !names.includes(name)),
    ),
  };
}
