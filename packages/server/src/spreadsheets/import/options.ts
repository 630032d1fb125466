import { type ZodType, z } from 'zod';
import {
  assumptionChoices,
  dateOrders,
  decimalMarks,
  type ImportOptions,
  importLimits,
} from '../contract.ts';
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
    rounding: z.enum(assumptionChoices.rounding),
    totals: z.enum(assumptionChoices.totals),
    hiddenRows: z.enum(assumptionChoices.hiddenRows),
    matchBy: name,
    keepIds: z.boolean(),
    reason: z.string().max(1000),
    dryRun: z.boolean(),
    expect: name,
  })
  .partial();
