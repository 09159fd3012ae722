import { drive } from "../../../src/cells/call/drive";

/** Work whose every step moves the clock on by a second. */
function* slow(steps, log = []) {
  for (let step = 1; step <= steps; step++) {
    jest.setSystemTime(Date.now() + 1000);
    log.push(step);
    yield step / steps;
  }
  return "done";
}

beforeEach(() => void jest.useFakeTimers({ doNotFake: ["setTimeout"] }));
afterEach(() => void jest.useRealTimers());

test("quick work answers at once", () => {
  expect(drive(slow(0))).toBe("done");
});

test("long work pauses for the event loop, and reports its progress", async () => {
  const [log, progress] = [[], []];
  const answer = drive(slow(4, log), { onProgress: (done) => progress.push(done) });
  expect(log).toEqual([1]);
  expect(await answer).toBe("done");
  expect(progress).toEqual([0.25, 0.5, 0.75, 1]);
});

test("cancelled work is not resumed", async () => {
  const [log, controller] = [[], new AbortController()];
  const answer = drive(slow(4, log), { signal: controller.signal });
  controller.abort();
  await expect(answer).rejects.toThrow(/cancelled/);
  expect(log).toEqual([1]);
});
