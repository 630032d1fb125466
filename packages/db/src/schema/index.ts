// Export each of the project's tables here. Ambit's own are here too, to refer to, and it migrates them itself.
export * from '@ambit/server/schema';
