export { initProject } from './init-project.ts';
export { nextSteps } from './next-steps.ts';
