// Written by Ambit whenever it starts. To add a resource, put a file beside this one.
// biome-ignore-all format: generated
// biome-ignore-all assist/source/organizeImports: generated
import * as file1 from './member.ts';
import * as file2 from './organization.ts';
import * as file3 from './project.ts';
import * as file4 from './user.ts';

export const modules = [
  file1,
  file2,
  file3,
  file4,
] as const;
