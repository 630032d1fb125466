export { usePlace } from './list-positions.ts';
export { editPath, idFromSegment, listPath, newPath, rowPath } from './paths.ts';
export { useSavedViews, viewPath } from './saved-views.ts';
export { backPath, countOf, labelOf, newTitle, trailOf } from './titles.ts';
export { useRememberVisit, useVisits } from './visits.ts';
