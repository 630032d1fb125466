-- One of each thing that a backup must bring back, made in an order that a restore cannot simply repeat.
create extension citext;
create schema "Odd Names";
create table "Odd Names"."a ""table""" ("select" text collate "C" primary key, name citext, raw bytea, doc jsonb);
insert into "Odd Names"."a ""table""" values
  (E'tab\t line\n return\r slash\\ \\. end', 'Élan 🌍', '\x00ff0a', '"123"'),
  (E'separator \u2028 here', null, '', 'null'),
  ('\N', '', null, null),
  ('\.', 'x', null, '{"a": [1.10, null]}');

create table things (
  id integer generated always as identity (start 10 increment 5) primary key,
  code serial unique,
  parent integer references things on delete cascade deferrable,
  doubled integer generated always as (code * 2) stored,
  dropped text,
  ratio float8 default 0.1,
  price numeric(30, 10) check (price > 0),
  at timestamptz not null default now(),
  span interval,
  period int4range,
  exclude using gist (period with &&)
) with (fillfactor = 80);
alter table things drop dropped;
create type mood as enum ('sad', 'it''s fine');
alter type mood add value 'calm' before 'it''s fine';
create domain positive as integer not null default 1 check (value > 0);
create type pair as (mood mood, size positive);
create function next_tag() returns text language sql return 'tag';
alter table things add moods mood[], add pair pair, add tag text default next_tag();
create function children(things) returns setof things language sql stable begin atomic
  select * from things where parent = $1.id;
end;
create index things_partial on things (lower(tag) desc) where parent is not null;
comment on table things is 'It''s a table';
comment on column things.price is 'In euros';
insert into things (parent, ratio, price, at, span, period, moods, pair) values
  (15, 0.1::float8 + 0.2, 12345678901234567890.0123456789, '2026-03-04 05:06:07.000008+09', '-1 day +2 hours', '[1,3)', '{it''s fine,sad}', '(sad,2)'),
  (10, 'NaN', null, 'infinity', null, null, '{}', null);

create table events (id bigserial, day date, thing integer references things, primary key (id, day), check (id > 0)) partition by range (day);
create table events_2026 partition of events for values from ('2026-01-01') to ('2027-01-01');
create table events_other partition of events default;
create index on events (thing);
insert into events (day, thing) values ('2026-05-05', 10), ('1999-01-01', 15);

create table animals (name text not null);
create table dogs (tricks integer) inherits (animals);
insert into animals values ('cat');
insert into dogs values ('rex', 3);

create unlogged table audit (what text);
create function note() returns trigger language plpgsql as $$ begin insert into audit values (tg_table_name); return null; end $$;
create trigger noted after insert on events for each row execute function note();
create trigger resting after insert on things for each row execute function note();
alter table things disable trigger resting;

create view z_by_key as select things.id, things.tag, count(events.id) from things left join events on thing = things.id group by things.id;
create view a_on_top with (security_barrier) as select id from z_by_key;
create materialized view totals as select count(*) from things;
create unique index on totals (count);
create sequence restarted start 7;
alter sequence restarted restart 70;

create table bulk as select n, repeat('é', 300) as filler from generate_series(1, 8000) n;
