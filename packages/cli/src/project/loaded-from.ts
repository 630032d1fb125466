/**
 * The file from which this process loads one of Ambit's modules. Ambit's own repository runs compiled copies of
 * its sources, and its build replaces this function with one that names them.
 */
export function loadedFrom(file: string): string {
  return file;
}
