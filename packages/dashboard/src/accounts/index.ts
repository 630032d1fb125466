export { ConfirmAddressPage } from './entry/confirm-address-page.tsx';
export { ForgotPasswordPage, RegisterPage } from './entry/request-pages.tsx';
export { SetPasswordPage } from './entry/set-password-page.tsx';
export { SignInPage } from './entry/sign-in-page.tsx';
export { AccountPage } from './own/account-page.tsx';
export { tokensTab } from './own/tokens.tsx';
