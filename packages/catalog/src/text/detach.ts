/** Copies a string. V8 makes a slice point into its file, whose whole text would then stay in memory. */
export function detach(slice: string): string {
  return ` ${slice}`.slice(1);
}
