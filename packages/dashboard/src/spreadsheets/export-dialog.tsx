import { type ExportFormat, exportFormats } from '@ambit/server/spreadsheets';
import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useResourceQuery } from '../api/index.ts';
import { countOf } from '../resources/index.ts';
import { viewAsSessionOfPage } from '../session/index.ts';
import type { ListToolProps } from '../slots/index.ts';
import { Button, Checkbox, Dialog, DialogFooter, Field, inSentence, Notice, Select } from '../ui/index.ts';
import { download, exportAddress } from './export-address.ts';

const formats: Record<ExportFormat, { label: string; children: string }> = {
  xlsx: { label: 'Excel workbook (XLSX)', children: 'Each gets a sheet of its own.' },
  csv: { label: 'Comma-separated text (CSV)', children: 'Each gets a file of its own, in a zip archive.' },
  json: { label: 'JSON', children: 'They are nested in their rows.' },
};

export function ExportDialog({
  resource,
  query,
  columns,
  onClose,
}: ListToolProps & { onClose: () => void }): ReactNode {
  const { filter, search } = query;
  const count = useResourceQuery(resource.name, 'count', { filter, search });
  const [format, setFormat] = useState<ExportFormat>('xlsx');
  const [onlyShown, setOnlyShown] = useState(false);
  const [children, setChildren] = useState<string[]>([]);
  const shown = [...resource.labelFields, ...columns].filter(
    (name) => !resource.children.some((child) => child.name === name),
  );

  async function start(): Promise<void> {
    const viewAs = (await viewAsSessionOfPage())?.id;
    download(
      exportAddress(resource.name, query, { format, fields: onlyShown ? shown : [], children, viewAs }),
    );
    onClose();
  }

  const rows =
    count.data === undefined ? `The ${inSentence(resource.pluralTitle)}` : countOf(count.data, resource);
  return (
    <Dialog
      title={`Export ${inSentence(resource.pluralTitle)}`}
      description={`${rows} ${filter || search ? 'in the filtered list' : 'that you may see'}, in the order shown.`}
      onClose={onClose}
    >
      {count.error && <Notice tone="danger">{count.error.message}</Notice>}
      <Field label="Format">
        <Select
          value={format}
          onChange={({ target }) => setFormat(exportFormats.find((each) => each === target.value) ?? format)}
        >
          {Object.entries(formats).map(([value, { label }]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </Select>
      </Field>
      <Field label="Columns">
        <Select value={String(onlyShown)} onChange={({ target }) => setOnlyShown(target.value === 'true')}>
          <option value="false">All that you may see</option>
          <option value="true">Only those in the list</option>
        </Select>
      </Field>
      {resource.children.length > 0 && (
        <fieldset className="flex flex-col gap-1.5">
          <legend className="mb-1.5 font-medium">Also include</legend>
          {resource.children.map(({ name, title }) => (
            <Checkbox
              key={name}
              label={title}
              checked={children.includes(name)}
              onChange={({ target }) =>
                setChildren(target.checked ? [...children, name] : children.filter((each) => each !== name))
              }
            />
          ))}
          <p className="text-xs text-muted">{formats[format].children}</p>
        </fieldset>
      )}
      <DialogFooter>
        <Button onClick={onClose}>Cancel</Button>
        <Button variant="primary" onClick={start}>
          <Download /> Download
        </Button>
      </DialogFooter>
    </Dialog>
  );
}
