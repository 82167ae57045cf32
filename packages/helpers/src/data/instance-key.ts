/**
 * Names the instance of a data file. The place tells equal files apart, and the content makes an edited file a new
 * module, so that a process which outlives the edit, as under hot reload, is not given the old one.
 */
export function instanceKey(place: string, type: string, contentDigest: string): string {
  return digest(`${type} ${place}`) + contentDigest;
}

/** 64 bits, from two multiplicative lanes. It guards against accident only, and needs nothing of the host. */
export function digest(input: Uint8Array | string): string {
  let low = 0x811c9dc5;
  let high = input.length;
  for (let index = 0; index < input.length; index++) {
    const unit = typeof input === "string" ? input.charCodeAt(index) : input[index]!;
    low = Math.imul(low ^ unit, 0x9e3779b1);
    high = Math.imul(high + unit, 0x85ebca6b) ^ (low >>> 13);
    low ^= high >>> 17;
  }
  return [high, low].map((lane) => (lane >>> 0).toString(36).padStart(7, "0")).join("");
}
