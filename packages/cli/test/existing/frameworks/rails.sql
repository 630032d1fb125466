-- As Rails' migrations make them.
create table schema_migrations (version varchar primary key);
create table ar_internal_metadata (
  key varchar primary key, value varchar, created_at timestamp(6) not null, updated_at timestamp(6) not null
);
create table active_storage_blobs (id bigserial primary key, key varchar not null unique, filename varchar not null);
create table members (
  id bigserial primary key,
  email varchar not null default '' unique,
  encrypted_password varchar not null default '',
  reset_password_token varchar unique,
  reset_password_sent_at timestamp(6),
  created_at timestamp(6) not null,
  updated_at timestamp(6) not null
);
create table articles (
  id bigserial primary key,
  title varchar not null,
  body text not null,
  member_id bigint references members,
  lock_version integer not null default 0,
  discarded_at timestamp(6),
  created_at timestamp(6) not null,
  updated_at timestamp(6) not null
);
create table remarks (
  id bigserial primary key,
  remarkable_type varchar not null,
  remarkable_id bigint not null,
  body text not null,
  created_at timestamp(6) not null,
  updated_at timestamp(6) not null
);
create table bookmarks (
  id text primary key,
  member_id bigint not null references members,
  article_id bigint not null references articles,
  created_at timestamp not null,
  updated_at timestamp not null,
  unique (member_id, article_id)
);
create table plans (id text primary key, name text, created_at timestamp not null, updated_at timestamp not null);
-- The app's own, though Laravel has a table of this name.
create table jobs (id bigserial primary key, title varchar not null);

insert into remarks values (default, 'Article', 1, 'First', now(), now()), (default, e'Not\na class', 1, 'Odd', now(), now());
insert into plans values ('free', 'Free', now(), now());
