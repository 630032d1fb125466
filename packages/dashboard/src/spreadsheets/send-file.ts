import type { ImportEvent, ImportOptions, ImportReport, Progress } from '@ambit/server/spreadsheets';
import { apiUrl } from '../routing/index.ts';
import { tenantHeaders } from '../session/index.ts';

export interface Upload {
  resource: string;
  /** A copy in memory, so that what is imported is what was previewed, whatever becomes of the file. */
  file: File;
  options: ImportOptions;
}

export async function sendFile(
  { resource, file, options }: Upload,
  onProgress: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<ImportReport> {
  const lost = (): never => {
    const advice = options.dryRun
      ? 'Try again.'
      : 'Either all rows were imported or none: look at the list before you try again.';
    throw new Error(`The connection was lost. ${advice}`);
  };
  const query = new URLSearchParams({
    options: JSON.stringify({ reason: `Imported from ${file.name}`, ...options }),
  });
  const address = apiUrl(`/import/${encodeURIComponent(resource)}?${query}`);
  const response = await fetch(address, {
    method: 'POST',
    headers: tenantHeaders(),
    body: file,
    signal,
  }).catch(lost);
  if (!response.ok || !response.body) {
    // Only the API answers in plain words. A proxy before it sends a whole page.
    const isPlain = response.headers.get('content-type')?.startsWith('text/plain');
    throw new Error(isPlain ? await response.text() : `The server refused the file (${response.status}).`);
  }

  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (;;) {
    const { value = lost() } = await reader.read().catch(lost);
    const [first, ...later] = value.split('\n');
    const lines = [unfinished + first, ...later];
    unfinished = lines.pop() ?? '';
    for (const event of lines.map((line): ImportEvent => JSON.parse(line))) {
      if ('report' in event) return event.report;
      if ('error' in event) throw new Error(event.error);
      onProgress(event.progress);
    }
  }
}
