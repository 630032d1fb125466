import { and, literal, sqlText } from '../../src/sql/index.ts';

declare const typed: string;

and(sqlText`name = ${literal(typed)}`);
// @ts-expect-error: a user's text is no SQL
and(sqlText`name = '${typed}'`);
// @ts-expect-error: nor is a plain template that holds it
and(`name = '${typed}'`);
