import type { ComponentType } from 'react';
import {
  AccountPage,
  ConfirmAddressPage,
  ForgotPasswordPage,
  RegisterPage,
  SetPasswordPage,
  SignInPage,
} from '../accounts/index.ts';
import { EditPage, NewPage } from '../forms/index.ts';
import { HomePage } from '../home/index.ts';
import { ListPage } from '../list/index.ts';
import { DeliveriesPage, InboxPage, MailboxPage } from '../notifications/index.ts';
import { AccessPage, AccessToAllPage, HistoryPage, RulesPage, WhyPage } from '../permissions/index.ts';
import { RowPage, SharedPage } from '../row/index.ts';
import { ImportPage } from '../spreadsheets/index.ts';
import { IndexPage, ProcedurePage } from '../tester/index.ts';
import { ViewAsPage } from '../view-as/index.ts';

/** Pages by the pattern of their path. The first that fits is drawn. */
export type Routes = Record<string, ComponentType>;

/** The ways in, which are drawn without the side bar. */
export const entryRoutes: Routes = {
  '/sign-in': SignInPage,
  '/register': RegisterPage,
  '/forgot-password': ForgotPasswordPage,
  '/set-password': SetPasswordPage,
  '/confirm-address': ConfirmAddressPage,
  '/share-link': SharedPage,
};

export const routes: Routes = {
  '/': HomePage,
  '/account': AccountPage,
  '/inbox': InboxPage,
  '/deliveries': DeliveriesPage,
  '/mailbox': MailboxPage,
  '/permissions/grants': AccessToAllPage,
  '/permissions/history': HistoryPage,
  '/permissions/reach': AccessPage,
  '/permissions/rules': RulesPage,
  '/permissions/view-as': ViewAsPage,
  '/permissions/why': WhyPage,
  '/r/:resource': ListPage,
  '/r/:resource/new': NewPage,
  '/r/:resource/import': ImportPage,
  '/r/:resource/:id': RowPage,
  '/r/:resource/:id/edit': EditPage,
  '/tester': IndexPage,
  '/tester/:path': ProcedurePage,
};
