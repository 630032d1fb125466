-- A database that nobody designed for Ambit.
create extension citext;
create schema sales;
create schema "Old Stuff";

create type mood as enum ('sad', 'so-so', 'it''s "great"');
create type sales.mood as enum ('keen', 'cold');
create type dimensions as (width integer, height integer);
create domain postcode as varchar(8) check (value ~ '^[A-Z0-9 ]+$');
create domain local_postcode as postcode;
create domain quantity as integer not null default 1 check (value > 0);
create domain tag_list as text[];

-- Keys: text, with no default, composite, uuid, bigint, date, bytea, citext, and one that is a foreign key too.
create table country (code char(2) primary key, name text not null unique);
create table slug (path text primary key, hits bigint not null default 0);
create table manual_key (id integer primary key, note text);
create table region (
  country_code char(2) references country,
  code text,
  name text not null,
  primary key (country_code, code)
);
create table city (
  id uuid primary key default gen_random_uuid(),
  name citext not null,
  country_code char(2) not null,
  region_code text not null,
  foreign key (country_code, region_code) references region on delete cascade
);
create table city_profile (city_id uuid primary key references city, motto text);
create table holiday (day date primary key, title text not null);
create table blob_store (digest bytea primary key, title text);
create table mailbox (address citext primary key, quota integer);
create table unique_only (sku text not null unique, stock integer);
create table visit (id bigint generated always as identity primary key, country_name text references country (name));

create table visit_notes (id serial primary key, visit_id integer references visit, country varchar(9) references country);
create table mood_weight (feeling mood primary key, weight double precision);
create table categories (
  tenant integer default 1,
  id integer,
  parent_id integer,
  primary key (tenant, id),
  foreign key (tenant, parent_id) references categories
);

create table specimen (
  id serial primary key,
  title text not null default 'a `tick` and a ${hole} \ it''s',
  feeling mood not null default 'so-so',
  feelings mood[],
  interest sales.mood,
  postcode local_postcode,
  postcodes postcode[],
  amount quantity,
  tags tag_list,
  scores integer[] not null default '{}',
  grid integer[][],
  price numeric(30, 10) default 1.50,
  rounded numeric(3, -2),
  ratio real,
  doubled integer generated always as (id * 2) stored,
  seen_at timestamp(3),
  made_at timestamptz not null default now(),
  opens time,
  opens_there timetz,
  details jsonb default '{"a": "`${b}`"}',
  photo bytea,
  lasts interval,
  host inet,
  words tsvector,
  during daterange,
  spot point,
  size dimensions,
  cash money,
  flags bit(3),
  page xml,
  dropped text
);
alter table specimen drop column dropped;
comment on table specimen is 'One of */ everything';
comment on column specimen.title is e'Two\nlines, with ''quotes''';
create table attachment (id serial primary key, content bytea not null);
create table document (id bigserial primary key, title text not null, words tsvector not null);
create trigger fill_words before insert or update on document
  for each row execute function tsvector_update_trigger(words, 'pg_catalog.simple', title);

-- Names: quoted, spaced, foreign, reserved, and those that Ambit, tRPC or JavaScript use.
create table "Order Details" (
  "Order ID" integer primary key,
  "Unit ""Price""" numeric,
  "2024 total" integer,
  "größe" text,
  "名前" text,
  "%" integer,
  "or" text,
  "constructor" text,
  "__proto__" text,
  "select" text,
  "a.b" text,
  "UserName" text,
  user_name text
);
create table "user" (id serial primary key, email text not null, password_hash text);
create table "group" (id serial primary key, name text);
create table meta (id serial primary key, name text);
create table "class" (id serial primary key, name text);
create table "then" (id serial primary key, name text);
create table "index" (id serial primary key, name text);
create table policy (id serial primary key, name text);
create table ticket (id serial primary key, subject text);
create table "顧客" (id serial primary key, name text);
create table "../2 fast'); process.exit(7); //" (id serial primary key, name text);
create table "Class" (id serial primary key, name text);
create table "order" (id serial primary key, reference text);
create table sales."order" (id serial primary key, reference text, web_order_id integer references public."order");
create table "Old Stuff"."LegacyItem" ("ItemID" serial primary key, "ItemName" text);

-- References: to itself, in a circle, and through join tables.
create table department (id serial primary key, name text not null, head_id integer);
create table person (
  id serial primary key,
  first_name text not null,
  last_name text not null,
  department_id integer references department,
  mentor_id integer references person on delete set null
);
alter table department add foreign key (head_id) references person;
create table skill (id serial primary key, name text not null);
create table person_skill (
  person_id integer references person on delete cascade,
  skill_id integer references skill on delete cascade,
  level smallint not null default 1,
  primary key (person_id, skill_id)
);
create table follows (
  id serial primary key,
  follower_id integer not null references person,
  followee_id integer not null references person,
  unique (follower_id, followee_id)
);

-- Partitions, views, and tables with no key.
create table reading (id serial, taken_at timestamptz not null default now(), value numeric, primary key (id, taken_at))
  partition by range (taken_at);
create table reading_old partition of reading for values from (minvalue) to ('2025-01-01');
create table reading_new partition of reading for values from ('2025-01-01') to (maxvalue);
create table reading_note (
  id serial primary key,
  reading_id integer,
  reading_at timestamptz,
  foreign key (reading_id, reading_at) references reading
);
create table log (line text, at timestamptz default now());
create table no_columns ();
create view headcount as
  select d.id, d.name, count(p.id) as people from department d left join person p on p.department_id = d.id group by d.id;

insert into country values ('NO', 'Norway'), ('PE', 'Peru');
insert into slug values ('a/b,c%2C ?#é', 9007199254740993);
insert into manual_key values (1, 'first');
insert into region values ('NO', 'a,b', 'Agder'), ('PE', 'LIM', 'Lima');
insert into city values ('00000000-0000-4000-8000-000000000001', 'Arendal', 'NO', 'a,b');
insert into city_profile select id, 'By the sea' from city;
insert into holiday values ('2026-05-17', 'Constitution Day');
insert into blob_store values ('\x00ff', 'Two bytes');
insert into mailbox values ('Ann@Example.com', 5);
insert into unique_only values ('A-1', 3);
insert into visit (country_name) values ('Peru');
insert into visit_notes (visit_id, country) values (1, 'NO');
insert into mood_weight values ('it''s "great"', 'NaN');
insert into categories values (1, 1, null), (1, 2, 1);
insert into specimen (feelings, interest, postcode, postcodes, tags, grid, price, rounded, ratio, seen_at, opens, opens_there,
    photo, lasts, host, words, during, spot, size, cash, flags, page)
  values ('{sad,so-so}', 'keen', 'N1 9GU', '{A1,B2}', '{x,"y,z"}', '{{1,2},{3,4}}', 12345678901234567890.0123456789, 1200, 0.5,
    'infinity', '09:30', '09:30+02', '\xdeadbeef', '1 day', '192.0.2.1', 'fat cat', '[2026-01-01,2026-02-01)', '(1,2)', '(3,4)', 5, B'101', '<a/>');
insert into document (title) values ('First words');
insert into attachment (content) values ('\x01');
insert into "Order Details" values (1, 2.5, 3, 'groß', 'なまえ', 4, 'o', 'c', 'p', 's', 'ab', 'U', 'u');
insert into "user" (email, password_hash) values ('ann@example.com', 'not for showing');
insert into "group" (name) values ('one');
insert into meta (name) values ('one');
insert into "class" (name) values ('one');
insert into "Class" (name) values ('One');
insert into "then" (name) values ('one');
insert into "index" (name) values ('one');
insert into policy (name) values ('one');
insert into ticket (subject) values ('one');
insert into "顧客" (name) values ('one');
insert into "../2 fast'); process.exit(7); //" (name) values ('one');
insert into "order" (reference) values ('WEB-1');
insert into sales."order" (reference, web_order_id) values ('SALE-1', 1);
insert into "Old Stuff"."LegacyItem" ("ItemName") values ('Abacus');
insert into department (name) values ('Research');
insert into person (first_name, last_name, department_id, mentor_id) values ('Ann', 'Aas', 1, null), ('Bo', 'Berg', 1, 1);
update department set head_id = 1;
insert into skill (name) values ('Welding'), ('Sailing');
insert into person_skill values (1, 1, 3);
insert into follows (follower_id, followee_id) values (2, 1);
insert into reading (taken_at, value) values ('2024-06-01 12:00:00.123456+00', 1), ('2026-06-01 12:00+00', 2);
insert into reading_note (reading_id, reading_at) values (1, '2024-06-01 12:00:00.123456+00');
insert into log (line) values ('same'), ('same');

create materialized view skill_tally as select skill_id, count(*) as people from person_skill group by skill_id;
