// What `ambit add --all --guardian` writes for a model, beside the table that it reads from the database.
import { objectType, policy } from '@ambit/permissions';
import { integer, pgTable } from 'drizzle-orm/pg-core';

const deskTicketTable = pgTable('desk_ticket', { id: integer().primaryKey() });

export const deskTicket = objectType('deskTicket', deskTicketTable, {
  actions: ['view', 'create', 'update', 'delete', 'share', 'close_ticket'],
});

// `ambit add --guardian` copies Django's permissions on this model to grants.
export const deskTicketPolicy = policy(deskTicket, ({ granted }) => ({
  view: granted,
  create: granted,
  update: granted,
  delete: granted,
  share: granted,
  close_ticket: granted,
}));
