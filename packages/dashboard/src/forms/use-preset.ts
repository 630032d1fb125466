import type { ResourceDescription } from '@ambit/permissions';
import { useQuery } from '@tanstack/react-query';
import { useResourceClient } from '../api/index.ts';
import { useActiveTenant } from '../session/index.ts';
import { type Draft, type Drafts, textDraft } from './drafts.ts';

/**
 * Turns texts, by field, into the start of a new row. A reference gets its label, and is left out if the
 * form's dropdown would not offer it. The field that names the row's tenant starts with the active one.
 */
export function usePreset(
  resource: ResourceDescription,
  given: Record<string, string>,
): { data: Drafts | undefined; error: Error | null; refetch: () => unknown } {
  const client = useResourceClient();
  const active = useActiveTenant();
  const own = resource.fields.find(({ tenant, references }) => tenant && references === active?.type);
  const texts = { ...(own && active && { [own.name]: String(active.id) }), ...given };
  const fields = resource.fields.filter(({ name, creatable }) => creatable && texts[name]);

  async function resolve({
    name,
    references,
    dependsOn = [],
  }: (typeof fields)[number]): Promise<[string, Draft]> {
    const text = texts[name] ?? '';
    if (!references) return [name, textDraft(text)];
    const values = Object.fromEntries(dependsOn.map((parent) => [parent, texts[parent]]));
    const { rows } = await client.read(resource.name, 'options', {
      field: name,
      for: 'form',
      ids: [text],
      values,
    });
    return [name, rows];
  }

  const { data, error, refetch } = useQuery({
    queryKey: ['preset', resource.name, texts],
    queryFn: async () =>
      Object.fromEntries((await Promise.all(fields.map(resolve))).filter(([, draft]) => draft.length > 0)),
  });
  // Once a form is drawn, no later failure may take it away.
  return { data, error: data ? null : error, refetch };
}
