import { expect, test } from "vitest";
import { mapAhead } from "./async.ts";

const later = () => new Promise((resolve) => setTimeout(resolve));

function* counting(taken) {
  for (let number = 0; ; number++) {
    taken.push(number);
    yield number;
  }
}

test("a stage takes no more from its source than its width ahead of the consumer", async () => {
  const taken = [];
  const stage = mapAhead(counting(taken), 3, async (number) => number * 2);
  expect([(await stage.next()).value, (await stage.next()).value]).toEqual([0, 2]);
  await later();
  expect(taken).toHaveLength(2 + 3);
});

test("a failure comes out of a pipeline only when the earlier stages have stopped working", async () => {
  let running = 0;
  const stored = mapAhead(counting([]), 4, async (number) => {
    running++;
    for (let turn = 0; turn <= number; turn++) await later();
    running--;
  });
  const failing = mapAhead(stored, 1, () => Promise.reject(new Error("No room.")));
  await expect(failing.next()).rejects.toThrow("No room.");
  expect(running).toBe(0);
});
