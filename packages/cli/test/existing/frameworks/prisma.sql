-- As Prisma's migrations make them, with the tables of Auth.js.
create table _prisma_migrations (id varchar(36) primary key, checksum varchar(64) not null, migration_name varchar(255) not null);
create type "Stage" as enum ('DRAFT', 'LIVE');
create table "Project" (
  id text primary key,
  name text not null,
  website text not null,
  stage "Stage" not null default 'DRAFT',
  "privateKey" text,
  "deletedAt" timestamp(3),
  "createdAt" timestamp(3) not null default current_timestamp,
  "updatedAt" timestamp(3) not null
);
create table "Topic" (id text primary key, name text not null);
create table "_ProjectToTopic" (
  "A" text not null references "Project" on delete cascade on update cascade,
  "B" text not null references "Topic" on delete cascade on update cascade,
  primary key ("A", "B")
);
create table "Webhook" (id text primary key, token text not null, "signingKey" text not null, "maxTokens" integer);
create table "Session" (id text primary key, "sessionToken" text not null unique, expires timestamp(3) not null);

insert into "Topic" values ('0b8e5c3a-7f4d-4a1e-9c2b-5d6e7f8a9b0c', 'Billing');
