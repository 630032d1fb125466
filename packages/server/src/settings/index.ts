export type { OidcSettings } from './account-settings.ts';
export type { SmtpOAuth } from './mail-settings.ts';
export type { SmsGateway } from './notification-settings.ts';
export {
  type Environment,
  type Paths,
  readSettings,
  readVariables,
  type Settings,
  type Variables,
} from './settings.ts';
