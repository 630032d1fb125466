import { resource } from '@ambit/permissions';
import { viewings } from '../schema/index.ts';
import { viewing } from './types.ts';

export const viewingResource = resource(viewing, {
  title: 'View-as session',
  pluralTitle: 'View-as sessions',
  section: 'People',
  help: 'Who has viewed the app as someone else.',
  readOnly: true,
  history: false,
  label: viewings.viewer,
  sort: [[viewings.startedAt, 'desc']],
  fields: { viewed: { title: 'Viewed as' }, viewerId: false, viewedId: false },
});
