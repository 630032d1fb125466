import { any, not, policy, resource, signedIn, via, where } from '@ambit/permissions';
import { projects } from '../schema/index.ts';
import { organization, project } from '../types.ts';

export const projectPolicy = policy(project, ({ granted }) => {
  const inCharge = any(granted, via(projects.organizationId, organization, 'admin'));
  return {
    view: any(inCharge, not(where(projects.private))),
    create: signedIn,
    update: {
      allow: inCharge,
      deny: { rule: where(projects.archived), message: 'This project is archived.' },
    },
    archive: inCharge,
    delete: inCharge,
    share: inCharge,
  };
});

export const projectResource = resource(project, {
  label: projects.name,
  list: [projects.contactId, projects.private, projects.archived],
  creator: 'lead',
  fields: { notes: { multiline: true }, archived: { write: false } },
  actions: {
    archive: {
      title: 'Archive or restore',
      permission: 'archive',
      run: ({ row }) => ({ archived: !row.archived }),
    },
  },
});
