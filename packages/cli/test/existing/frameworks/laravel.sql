-- As Laravel's migrations make them.
create table migrations (id serial primary key, migration varchar(255) not null, batch integer not null);
create table jobs (
  id bigserial primary key, queue varchar(255) not null, payload text not null, attempts smallint not null,
  reserved_at integer, available_at integer not null, created_at integer not null
);
create table password_reset_tokens (email varchar(255) primary key, token varchar(255) not null, created_at timestamp(0));
create table customers (
  id bigserial primary key,
  name varchar(255) not null,
  email varchar(255) not null unique,
  password varchar(255) not null,
  remember_token varchar(100),
  created_at timestamp(0),
  updated_at timestamp(0)
);
create table orders (
  id char(26) primary key,
  uuid uuid not null unique,
  reference varchar(255) not null,
  state varchar(255) not null default 'open' check (state in ('open', 'paid')),
  total numeric(8, 2) not null default 0,
  created_at timestamp(0),
  updated_at timestamp(0),
  deleted_at timestamp(0)
);
create function refuse_refunds() returns trigger language plpgsql as $$
begin
  if new.total < 0 then raise exception 'An order may not be negative'; end if;
  return new;
end $$;
create trigger refuse_refunds before insert or update on orders for each row execute function refuse_refunds();
