import type { SchemaDifference } from '@ambit/permissions';

export const outdatedAdvice =
  'After a migration of your app, the command "add --all" brings up to date the files that it wrote. Change by hand those that you wrote or edited. For a table of this project\'s own, run "migration NAME". If none of that fits, check DATABASE_URL.';

/** Says at the start what would otherwise show as a failed request, or as an empty list. */
export function warnOfDifferences(all: readonly SchemaDifference[]): void {
  const differences = all.filter(({ harmless }) => !harmless);
  if (differences.length === 0) return;
  const lines = differences.map(({ problem, sql }) => `  ${problem}${sql ? ` Run: ${sql}` : ''}`);
  const advice = differences.some(({ sql }) => !sql) ? [outdatedAdvice] : [];
  console.error(['The database is not as your resources expect:', ...lines, ...advice].join('\n'));
}
