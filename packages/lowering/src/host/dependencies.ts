export function isDependency(filename: string): boolean {
  return /[\\/]node_modules[\\/]/.test(filename);
}
