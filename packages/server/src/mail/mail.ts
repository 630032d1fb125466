/** Plain text only, so that nothing a user wrote can become markup. */
export interface Mail {
  /** Letters, digits and hyphens. Every try with the same one has the same Message-ID, by which a repeat is dropped. */
  id?: string;
  to: string;
  subject: string;
  text: string;
}
