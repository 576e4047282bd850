/** Running work reads the clock far more often than this, so a longer gap is a stall and not work. */
const MAX_GAP_MILLISECONDS = 1000;

let lastTime = performance.now();
let worked = 0;

/**
 * Returns the milliseconds on a clock that skips stalls, such as a frozen tab or a sleeping laptop. Time limits use
 * this clock.
 */
export function workClock(): number {
  const now = performance.now();
  worked += Math.max(0, Math.min(now - lastTime, MAX_GAP_MILLISECONDS));
  lastTime = now;
  return worked;
}
