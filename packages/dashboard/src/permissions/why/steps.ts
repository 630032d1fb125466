import type { Claim } from '../answers.ts';

/** One line of a path. */
export interface Step {
  claim: Claim;
  /** How it follows from the line above. */
  link: 'because' | 'and' | 'but';
  /** Whether it speaks for the person or against them. Under a deny, a claim that holds speaks against. */
  weight: 'for' | 'against' | 'open';
}

/** A run of steps, which may end by parting into several. */
export interface Path {
  steps: Step[];
  fork?: { joint: 'any' | 'all'; holds: boolean; paths: Path[] } | undefined;
}

interface Setting {
  /** Under an odd number of negations. */
  flipped: boolean;
  /** One of several ways, which is told as briefly as it can be. */
  brief: boolean;
}

function stepOf(claim: Claim, { flipped }: Setting): Step {
  const weight =
    claim.outcome === 'conditional' ? 'open' : (claim.outcome === 'yes') === flipped ? 'against' : 'for';
  return { claim, link: 'because', weight };
}

const after = (steps: Step[], rest: Path): Path => ({ ...rest, steps: [...steps, ...rest.steps] });
const isLong = ({ steps, fork }: Path): boolean => steps.length > 1 || fork !== undefined;

/** Straightens the reasons for a claim: headings go, and a fork stays only where no one path decides. */
export function pathOf(reasons: readonly Claim[], setting: Setting = { flipped: false, brief: false }): Path {
  const holds = reasons.every(({ outcome }) => outcome !== 'no');
  // Where some reasons fail, it is beside the point why the others hold.
  const aside = holds || setting.brief ? [] : reasons.filter(({ outcome }) => outcome !== 'no');
  const deciding = reasons
    .filter(({ outcome }) => holds || outcome === 'no')
    .map((claim) => through(claim, setting));
  const short = [
    ...aside.map((claim): Path => ({ steps: through(claim, setting).steps.slice(0, 1) })),
    ...deciding.filter((path) => !isLong(path)),
  ];
  const long = deciding.filter(isLong);
  if (long.length <= 1) return sideBySide([...short, ...long]);
  return { ...sideBySide(short), fork: { joint: 'all', holds, paths: long } };
}

/** Only the last of these may be long. */
function sideBySide(paths: readonly Path[]): Path {
  const steps: Step[] = [];
  for (const [first, ...rest] of paths.map((path) => path.steps)) {
    const before = steps.at(-1);
    if (first)
      steps.push(
        before ? { ...first, link: before.weight === first.weight ? 'and' : 'but' } : first,
        ...rest,
      );
  }
  return { steps, fork: paths.at(-1)?.fork };
}

function through(claim: Claim, setting: Setting): Path {
  const { kind, outcome, because } = claim;
  const step = stepOf(claim, setting);
  const negated = { ...setting, flipped: !setting.flipped };
  if (because.length === 0) return { steps: [step] };
  if (kind === 'all') return pathOf(because, setting);
  if (kind === 'not') return pathOf(because, negated);
  if (kind === 'deny') {
    if (outcome === 'yes') return { steps: [stepOf({ ...claim, text: 'No rule denies it' }, setting)] };
    return after([step], pathOf(because, negated));
  }
  // Several links that are all refused come under one claim, and each repeats its words.
  const isFork = kind === 'any' || (kind === 'via' && !claim.row && outcome === 'no' && because.length > 1);
  if (claim.grant) return after([step], membership(pathOf(because, setting)));
  if (!isFork) return after([step], pathOf(because, setting));
  const paths = because.map((each) => through(each, { ...setting, brief: true }));
  return { steps: [], fork: { joint: 'any', holds: outcome !== 'no', paths } };
}

/** Being in the group goes with the grant, and is not the reason for it. */
function membership({ steps: [first, ...rest], fork }: Path): Path {
  return { steps: first ? [{ ...first, link: 'and' }, ...rest] : [], fork };
}

const PLURALS: Record<string, string> = { is: 'are', has: 'have', was: 'were', does: 'do' };

/** The server speaks of "the person". */
export function spokenOf(text: string, who: 'You' | 'They'): string {
  const [whose, whom] = who === 'You' ? ['Your', 'you'] : ['Their', 'them'];
  return text
    .replace(/^The person (\w+)/, (_, verb: string) => `${who} ${PLURALS[verb] ?? verb}`)
    .replace(/^The person’s/, whose)
    .replace(' the person’s', ` ${whose.toLowerCase()}`)
    .replace(' the person ', ` ${whom} `);
}
