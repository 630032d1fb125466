import type { ResourceDescription, Row } from '@ambit/permissions';
import type { AppRouter } from '@ambit/server/client';
import type { inferRouterOutputs } from '@trpc/server';
import type { ComponentType } from 'react';
import type { Viewer } from '../session/index.ts';
import type { ControlAttributes } from '../ui/index.ts';
import type { ListToolProps } from './extensions.ts';

/**
 * What a project adds to the dashboard. Given the project's config, it knows the resources and their fields.
 *
 * @example
 * const slots: Slots<typeof config> = {
 *   pages: [{ path: '/reports', title: 'Reports', Page: Reports }],
 *   resources: { ticket: { cells: { cost: ({ value }) => <b>{value} €</b> } } },
 * };
 */
export interface Slots<Project = unknown> {
  /** The picture beside the site's name, unless the config has a `logo`. */
  Logo?: ComponentType;
  pages?: readonly PageSlot[];
  resources?: unknown extends Project ? Record<string, ResourceSlots> : SlotsByResource<Project>;
  everyResource?: Pick<ResourceSlots, 'tabs' | 'rowButtons' | 'listButtons'>;
}

type Outputs<Project> = inferRouterOutputs<AppRouter<Project>>;

type RowIn<Procedures> = Procedures extends { get: infer Got extends { values: object } } ? Got : never;

type SlotsByResource<Project> = {
  [Name in keyof Outputs<Project> as [RowIn<Outputs<Project>[Name]>] extends [never]
    ? never
    : Name]?: ResourceSlots<RowIn<Outputs<Project>[Name]>>;
};

export interface PageSlot {
  /** Below the dashboard's base path. A segment such as `:id` matches any, and keeps it out of the side bar. */
  path: `/${string}`;
  title: string;
  /** The side bar's heading for it. With none, it sits at the top. */
  section?: string;
  /** Whether this person has a use for it. It guards nothing: the procedures that the page calls do. */
  shown?: (viewer: Viewer) => boolean;
  Page: ComponentType<{ params: Record<string, string> }>;
}

interface AboutRow<Shown> {
  resource: ResourceDescription;
  row: Shown;
}

export interface ResourceSlots<Shown extends { values: object } = Row> {
  /** On a row's page, after its child tables. */
  tabs?: readonly {
    title: string;
    shown?: (about: AboutRow<Shown>) => boolean;
    Panel: ComponentType<AboutRow<Shown>>;
  }[];
  /** In the header of a row's page. Each returns null where it does not apply. */
  rowButtons?: readonly ComponentType<AboutRow<Shown>>[];
  listButtons?: readonly ComponentType<ListToolProps>[];
  /** How a field looks in lists and on the row's page. It is not drawn where the field is hidden. */
  cells?: {
    [Field in keyof Shown['values']]?: ComponentType<{
      row: Shown;
      value: Exclude<Shown['values'][Field], undefined>;
    }>;
  };
  /** How a field is filled in. An array or a reference keeps the dashboard's own control. */
  controls?: { [Field in keyof Shown['values']]?: ComponentType<ControlProps> };
}

export interface ControlProps {
  /** The value as text, and empty where there is none. The form turns it into the column's type. */
  text: string;
  onChange: (text: string) => void;
  /** Spread these on the input. They tie it to the field's label, hint and error. */
  attributes: ControlAttributes;
}
