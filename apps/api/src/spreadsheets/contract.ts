export * from '@ambit/server/spreadsheets';
