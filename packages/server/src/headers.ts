/** A request with this header, set to an id from `viewAs.start`, reads as the person being viewed. */
export const viewAsHeader = 'x-ambit-view-as';

/** Names the active tenant by its id, percent-encoded. It only chooses among the caller's own. */
export const tenantHeader = 'x-ambit-tenant';

/** A request with this header, set to the secret of a share link, is made by a visitor who has that link. */
export const linkHeader = 'x-ambit-link';
