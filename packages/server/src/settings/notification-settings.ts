import { z } from 'zod';

export const notificationVariables = z.object({
  AMBIT_WORKER: z.stringbool('must be 1 or 0').default(true),
  AMBIT_SMS_URL: z
    .url({ protocol: /^https?$/, error: 'must be an address such as https://sms.example.com/send' })
    .refine((url) => !/^\w+:\/\/[^/?#]*@/.test(url), 'must hold no user or password; use AMBIT_SMS_TOKEN')
    .optional(),
  AMBIT_SMS_TOKEN: z
    .string()
    .regex(/^[!-~]+$/, 'must be one word of ASCII')
    .optional(),
});

export interface SmsGateway {
  url: string;
  token: string | undefined;
}

export interface NotificationSettings {
  /** Whether the API sends notices itself. It always sends account mail. */
  worker: boolean;
  smsGateway: SmsGateway | undefined;
}

export function notificationSettings(env: z.infer<typeof notificationVariables>): NotificationSettings {
  const { AMBIT_WORKER: worker, AMBIT_SMS_URL: url, AMBIT_SMS_TOKEN: token } = env;
  return { worker, smsGateway: url ? { url, token } : undefined };
}
