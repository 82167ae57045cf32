/** A dependency is published as standard JavaScript, and its free names are its own business. */
export function isDependency(filename: string): boolean {
  return /[\\/]node_modules[\\/]/.test(filename);
}
