import type { ComponentType } from 'react';
import { ConfirmAddressPage } from '../accounts/entry/confirm-address-page.tsx';
import { ForgotPasswordPage, RegisterPage } from '../accounts/entry/request-pages.tsx';
import { SetPasswordPage } from '../accounts/entry/set-password-page.tsx';
import { SignInPage } from '../accounts/entry/sign-in-page.tsx';
import { AccountPage } from '../accounts/own/account-page.tsx';
import { EditPage } from '../forms/edit-page.tsx';
import { NewPage } from '../forms/new-page.tsx';
import { HomePage } from '../home/home-page.tsx';
import { ListPage } from '../list/list-page.tsx';
import { DeliveriesPage } from '../notifications/deliveries-page.tsx';
import { InboxPage } from '../notifications/inbox-page.tsx';
import { MailboxPage } from '../notifications/mailbox-page.tsx';
import { ReachPage } from '../permissions/reach/reach-page.tsx';
import { HistoryPage } from '../permissions/records/history-page.tsx';
import { TypeWidePage } from '../permissions/records/type-wide-page.tsx';
import { RulesPage } from '../permissions/rules/rules-page.tsx';
import { WhyPage } from '../permissions/why/why-page.tsx';
import { RowPage } from '../row/row-page.tsx';
import { ImportPage } from '../spreadsheets/import-page.tsx';
import { IndexPage } from '../tester/index-page.tsx';
import { ProcedurePage } from '../tester/procedure-page.tsx';
import { ViewAsPage } from '../view-as/view-as-page.tsx';

/** Pages by the pattern of their path. The first that fits is drawn. */
export type Routes = Record<string, ComponentType>;

/** The ways in, which are drawn without the side bar. */
export const entryRoutes: Routes = {
  '/sign-in': SignInPage,
  '/register': RegisterPage,
  '/forgot-password': ForgotPasswordPage,
  '/set-password': SetPasswordPage,
  '/confirm-address': ConfirmAddressPage,
};

export const routes: Routes = {
  '/': HomePage,
  '/account': AccountPage,
  '/inbox': InboxPage,
  '/deliveries': DeliveriesPage,
  '/mailbox': MailboxPage,
  '/permissions/grants': TypeWidePage,
  '/permissions/history': HistoryPage,
  '/permissions/reach': ReachPage,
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
