import type { Inputs, Outputs } from '../api/index.ts';

type Answers = Outputs['permissions'];

export type TypeDescription = Answers['types'][number];
export type Rules = Answers['rules'];
export type Role = Rules['roles'][number];
export type Rule = Role['rule'];
export type Grant = Answers['grants']['rows'][number];
export type GrantEvent = Answers['history']['rows'][number];
export type Way = Answers['people']['rows'][number]['ways'][number];
export type Claim = Answers['explain']['explanation'];
export type NamedSubject = Grant['to'];
export type NamedRow = NonNullable<Claim['row']>;

export type Subject = Inputs['permissions']['grant']['to'];
/** One row or, with a null id, a whole type. */
export type Target = Inputs['permissions']['grantable'];
