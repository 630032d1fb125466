import { type ZodType, z } from 'zod';
import { dateOrders, decimalMarks, type ImportOptions, importLimits } from '../contract.ts';
import { isTimeZone } from '../values/moments.ts';

const name = z.string().max(400);

export const importOptions: ZodType<ImportOptions> = z
  .strictObject({
    encoding: name,
    sheet: name,
    dates: z.enum(dateOrders),
    decimals: z.enum(decimalMarks),
    timeZone: name.refine(isTimeZone, 'There is no such time zone. Name one such as Europe/Paris.'),
    columns: z.array(z.tuple([name, name.nullable()])).max(importLimits.columns),
    matchBy: name,
    reason: z.string().max(1000),
    dryRun: z.boolean(),
    expect: name,
  })
  .partial();
