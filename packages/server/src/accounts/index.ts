export { mailLink, mailNote, sendAccountMail } from './account-mail.ts';
export { actorIdOf } from './actor-id.ts';
export { linkRequests, passwordConfirmations, passwordGuesses } from './allowances.ts';
export { createAccount } from './create-account.ts';
export { type Claim, type Credential, deadToken, readClaim } from './credentials.ts';
export { type DemoAccount, demoIsOpenTo, maySignIn } from './demo-accounts.ts';
export { deliveryEmailOf, emailAddress, emailIn, inDomains, setPreferredEmail } from './emails.ts';
export { idInput } from './id-input.ts';
export { isLinked } from './identities.ts';
export { deadLink, issueLink, linkKinds, type MailedLink, readLink, redeemLink } from './mailed-links.ts';
export { fromNow, inFuture, now } from './moments.ts';
export {
  assertKeepsPasswords,
  assertMakesAccounts,
  assertSignsIn,
  keepsPasswords,
  makesAccounts,
} from './other-app.ts';
export { attachUsers, detachUsers } from './own-table/attach.ts';
export { keyTypeOf } from './own-table/columns.ts';
export { isKnownHash } from './own-table/foreign-hashes.ts';
export { accountTypes } from './own-table/types.ts';
export { assertHidesPasswords } from './own-table/user-fields.ts';
export {
  givenPassword,
  holdHash,
  newPassword,
  passwordMatches,
  setPassword,
  storedHash,
} from './passwords.ts';
export { personName, plainText } from './plain-text.ts';
export { type Claims, claimAt, isHeldElsewhere, type ProviderAnswer } from './provider-claims.ts';
export { type AccountResources, accountResources } from './resources.ts';
export { openCookie, sealCookie } from './sealed-cookie.ts';
export { digest } from './secrets.ts';
export { mayManageToken, requireHandover } from './service-tokens.ts';
export { setFlag } from './set-flag.ts';
export { signInByPassword, startSignIn } from './sign-ins.ts';
export { signInByProvider } from './single-sign-on.ts';
export { forgive, refund, spend } from './throttle.ts';
export { type Ceiling, ceilingOf, readScope, scopeOf } from './token-scope.ts';
export { createToken, tokenRequest } from './tokens.ts';
export { group, user } from './types.ts';
export { accountByLogin, requireAccount, usersOf } from './users.ts';
export { readViewing, runningViewing, type Viewing } from './viewings.ts';
export { cookieName, signInDays, webKey, webKeyHeader } from './web-contract.ts';
