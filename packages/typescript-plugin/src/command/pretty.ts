/** Whether to print with colours and context, as `tsc` decides it. */
export function isPretty({ pretty }: { pretty?: boolean }): boolean {
  return pretty ?? (!process.env.NO_COLOR && Boolean(process.env.FORCE_COLOR || process.stdout.isTTY));
}
