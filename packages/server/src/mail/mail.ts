/** Plain text only, so that nothing a user wrote can become markup. */
export interface Mail {
  to: string;
  subject: string;
  text: string;
}
