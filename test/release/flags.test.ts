import { expect, it } from "vitest";
import { beamproof } from "../support/cli.ts";
import second from "./abe90ad/flags.json" with { type: "json" };
import first from "./flags.json" with { type: "json" };

const released = Object.entries({ d7b0a85: first, abe90ad: second }).flatMap(([release, commands]) =>
  Object.entries(commands).map(([command, flags]) => [command, release, flags]),
);

/** Without running anything: a flag that needs a value says so, and any other lets the next flag be the unknown one. */
async function isAccepted(command, spelling) {
  const needsValue = spelling.endsWith(">");
  const { stderr } = await (needsValue
    ? beamproof(command, spelling.split(" ")[0])
    : beamproof(command, ...spelling.split(" "), "--no-such-flag"));
  return needsValue ? stderr.includes("argument missing") : stderr.includes("unknown option '--no-such-flag'");
}

it.each(released)("%s keeps the flags of %s", async (command, _release, flags) => {
  const spellings = flags.flatMap((flag) => flag.replace(/^(-\w), (\S+)(.*)/, "$1$3\n$2$3").split("\n"));
  for (const spelling of spellings) expect(await isAccepted(command, spelling), spelling).toBe(true);
});

it.each(["--gone", "--gone <file>", "--json <file>", "--seed", "--axis gone"])("notices audit %s", async (flag) => {
  expect(await isAccepted("audit", flag)).toBe(false);
});

it.each(["--version", "-V", "--help", "-h", "help"])("%s still answers", async (flag) => {
  expect(await beamproof(flag)).toMatchObject({ status: 0, stdout: expect.stringMatching(/\S/) });
});
