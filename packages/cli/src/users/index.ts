export type { UserColumns } from './find-columns.ts';
export { writeUsers } from './write-users.ts';
