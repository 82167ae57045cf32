/** The values of the attribute `type` that need no option. */
export const DATA_TYPES = ["json", "text", "bytes", "css"] as const;

export type DataType = (typeof DATA_TYPES)[number];

export function isDataType(type: unknown): type is DataType {
  return DATA_TYPES.includes(type as DataType);
}
