/** A request with this header, set to an id from `viewAs.start`, reads as the person being viewed. */
export const viewAsHeader = 'x-ambit-view-as';
