import { bigint, pgSchema, text, timestamp } from 'drizzle-orm/pg-core';
import { sqlText } from '../sql/index.ts';

// How queries see Ambit's own tables. Their constraints, indexes and triggers are in the migrations.

const ambitSchema = pgSchema('ambit');

/** In `subject_type`, beside the names of object types, which cannot start with `@`. */
export const USER = sqlText`@user`;
export const SIGNED_IN = '@signed-in';
export const PUBLIC = sqlText`@public`;

/**
 * A share link is a grant to its maker, with this and the hash of its secret in `subject_permission`. So it is
 * listed, recorded and revoked as any grant is, and goes when its row or its maker does.
 */
export const LINK = 'link ';

const grantColumns = () => ({
  targetType: text('target_type').notNull(),
  /** Null for the whole type. */
  targetId: text('target_id'),
  /** A role or an action. */
  permission: text('permission').notNull(),
  expiresAt: timestamp('expires_at', { withTimezone: true }),
});

export const grants = ambitSchema.table('grants', {
  id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
  ...grantColumns(),
  subjectType: text('subject_type').notNull(),
  subjectId: text('subject_id').notNull().default(''),
  subjectPermission: text('subject_permission').notNull().default(''),
  createdAt: timestamp('created_at', { withTimezone: true }).notNull().defaultNow(),
});

export const roles = ambitSchema.table('roles', {
  type: text('type').notNull(),
  name: text('name').notNull(),
  includes: text('includes').array().notNull(),
});

export const tenantRoles = ambitSchema.table('tenant_roles', {
  id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
  tenantType: text('tenant_type').notNull(),
  tenantId: text('tenant_id').notNull(),
  /** The type on whose rows it can be granted. */
  type: text('type').notNull(),
  name: text('name').notNull(),
  includes: text('includes').array().notNull(),
});

export const history = ambitSchema.table('history', {
  id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
  at: timestamp('at', { withTimezone: true }).notNull(),
  event: text('event', {
    enum: ['granted', 'changed', 'revoked', 'rowGone', 'roleDefined', 'roleRemoved'],
  }).notNull(),
  /** A user's key, or null for the system. */
  initiator: text('initiator'),
  reason: text('reason').notNull(),
  ...grantColumns(),
  permission: text('permission'),
  subjectType: text('subject_type'),
  subjectId: text('subject_id'),
  subjectPermission: text('subject_permission'),
  includes: text('includes').array(),
  /** For a tenant's role, whose entry has the tenant as its target: the type on whose rows it can be granted. */
  roleType: text('role_type'),
});
