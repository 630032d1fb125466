import { badField, type Guard, resource, unrestricted } from '@ambit/permissions';
import { z } from 'zod';
import { memberships, type User, users } from '../schema/index.ts';
import type { Services } from '../services/index.ts';
import { afterAccountChange } from './account-change.ts';
import { mailLink } from './account-mail.ts';
import { emailIn } from './emails.ts';
import { unlinkAction } from './identities.ts';
import { keepASuperuser } from './last-superuser.ts';
import { joinDefaultGroups } from './memberships.ts';
import { storedHash } from './passwords.ts';
import { personName } from './plain-text.ts';
import { nobodySignsIn } from './sign-ins.ts';
import { refuseTakeover } from './takeover.ts';
import { user } from './types.ts';

const phoneNumber = z
  .string()
  .transform((text) => text.replace(/[\s().-]/g, ''))
  .pipe(z.string().regex(/^\+[1-9]\d{6,14}$/, 'Start with the country code, as in +44 7700 900123.'));

const setAtCreation = { create: 'create', update: 'administer' } as const;

const invitable = (services: Services): Guard<User>[] => [
  { message: 'This account is deactivated.', allows: ({ row }) => row.active },
  { message: nobodySignsIn, allows: ({ row }) => !row.service },
  {
    message: 'This person has already accepted their invitation.',
    allows: async ({ row, access }) =>
      !row.firstSignInAt &&
      !(await storedHash(unrestricted(access, 'passwords are no resource').db, services.users, row.id)),
  },
];

export function userResource(services: Services) {
  const { settings } = services;
  return resource(user, {
    section: 'People',
    label: users.name,
    sort: [[users.name, 'asc']],
    list: [users.email, users.kind, users.jobTitle, users.company, users.active],
    search: [users.name, users.email],
    history: 'seeDetails',
    fields: {
      name: { validate: personName, write: { create: 'create', update: 'manage' } },
      email: {
        title: 'Email',
        help: 'The user name for signing in.',
        validate: emailIn(settings.emailDomains),
        write: setAtCreation,
      },
      kind: { write: setAtCreation },
      rank: {
        help: 'Staff see people of their own rank or below.',
        read: 'seeDetails',
        write: setAtCreation,
      },
      active: { write: { create: false, update: 'manage' } },
      superuser: { read: 'seeDetails', write: 'administer' },
      service: {
        title: 'Service account',
        help: 'For a program. It has tokens, and nobody signs in to it.',
        write: { create: 'create', update: false },
      },
      preferredEmail: { title: 'Preferred address', read: 'seeDetails', write: false },
      // Notices go to this number, so nobody but its owner may point it elsewhere.
      phone: { validate: phoneNumber, read: 'seeDetails', write: 'editProfile' },
      jobTitle: { help: 'For staff only.' },
      company: { help: 'For customers only.' },
      firstSignInAt: { title: 'First signed in', read: 'seeDetails', write: false },
      createdAt: { stamp: 'create', read: 'seeDetails' },
      staff: false,
      demo: false,
    },
    links: { groups: { from: memberships.userId, to: memberships.groupId, write: 'administer' } },
    hooks: {
      beforeCreate: ({ values }) => profileOfKind(values.kind ?? users.kind.default, values),
      beforeUpdate: ({ row, values }) => profileOfKind(values.kind ?? row.kind, values),
      async afterCreate({ access, row }) {
        refuseTakeover(access, row);
        if (!row.service) await joinDefaultGroups(services, access, row);
      },
      afterUpdate: ({ access, row, before }) => afterAccountChange(services, access, row, before),
      afterDelete: ({ access, row }) => keepASuperuser(services, access, row),
    },
    actions: {
      invite: {
        title: 'Send invitation',
        permission: 'manage',
        guard: invitable(services),
        async run({ access, row }) {
          const { db } = unrestricted(access, 'mailed links are no resource');
          await mailLink(services, db, { purpose: 'invitation', userId: row.id, email: row.email });
        },
      },
      ...(settings.oidc && { unlink: unlinkAction<User>(({ id }) => id) }),
    },
  });
}

/** Refuses the other kind's profile, and empties it when an account changes kind. */
function profileOfKind(kind: unknown, values: Partial<User>): Partial<User> {
  const [foreign, message] =
    kind === 'staff'
      ? (['company', 'Only customers have a company.'] as const)
      : (['jobTitle', 'Only staff have a job title.'] as const);
  if (values[foreign]) throw badField(foreign, message);
  return { [foreign]: null };
}
