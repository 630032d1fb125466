// Written by Ambit whenever it starts. To add a resource, put a file beside this one.
// biome-ignore-all format: generated
// biome-ignore-all assist/source/organizeImports: generated

export const modules = [
] as const;
