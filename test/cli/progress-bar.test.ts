import { withProgress } from "../../src/cli/progress-bar";

async function drawn(isTTY) {
  const writes = [];
  const work = (onProgress) => [0.5, 0.501, 1].forEach((share) => onProgress(share));
  await withProgress(work, { isTTY, write: (line) => writes.push(line) > 0 });
  return writes;
}

test("a terminal sees each new percentage, and then a clear line", async () => {
  expect(await drawn(true)).toEqual([
    `\r[${"#".repeat(15)}${".".repeat(15)}] 50%`,
    `\r[${"#".repeat(30)}] 100%`,
    "\r\x1b[K",
  ]);
});

test("a file or a pipe sees nothing", async () => expect(await drawn(false)).toEqual([]));
