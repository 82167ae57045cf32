/** How far a change of mind reaches: to one doubt or guess, or also to every later doubt of its kind. */
export type Revision = "once" | "onward";

/** The changes of mind so far, by position. */
export type Revisions = ReadonlyMap<number, Revision>;

/** Makes and notes the choices of one scan that only a full parse can be sure of. */
export class Doubts {
  readonly positions: number[] = [];
  private readonly revisedKinds = new Set<string>();

  constructor(private readonly revisions: Revisions) {}

  decide(at: number, kind: string, likely: boolean): boolean {
    this.positions.push(at);
    const revision = this.revisions.get(at);
    const key = `${kind} ${likely}`;
    if (revision === "onward" && !this.revisedKinds.delete(key)) this.revisedKinds.add(key);
    const usual = this.revisedKinds.has(key) ? !likely : likely;
    return revision === "once" ? !usual : usual;
  }
}
