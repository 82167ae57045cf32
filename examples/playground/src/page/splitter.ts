const STEP = 5;

/** Lets a separator be dragged, or moved by the arrow keys. It sets `--split` on its parent, as a percentage. */
export function setUpSplitter(splitter: HTMLElement): void {
  const parent = splitter.parentElement!;
  const isVertical = splitter.ariaOrientation === "vertical";
  const percentAt = ({ x, y }: { x: number; y: number }): number => {
    const { left, top, width, height } = parent.getBoundingClientRect();
    return 100 * (isVertical ? (x - left) / width : (y - top) / height);
  };
  const moveTo = (percent: number): void => {
    const kept = Math.min(Math.max(percent, 15), 85);
    parent.style.setProperty("--split", `${kept}%`);
    splitter.ariaValueNow = kept.toFixed();
  };

  splitter.onpointerdown = (event) => {
    event.preventDefault();
    splitter.setPointerCapture(event.pointerId);
  };
  splitter.onpointermove = (event) => {
    if (splitter.hasPointerCapture(event.pointerId)) moveTo(percentAt(event));
  };
  splitter.onkeydown = ({ key }) => {
    const step = { ArrowLeft: -STEP, ArrowUp: -STEP, ArrowRight: STEP, ArrowDown: STEP }[key];
    if (step) moveTo(percentAt(splitter.getBoundingClientRect()) + step);
  };
}
