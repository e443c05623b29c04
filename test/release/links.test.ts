import { expect, it } from "vitest";
import { savedIn } from "../../src/playground/page/link.ts";
import released from "./abe90ad/links.json" with { type: "json" };

it.each(released.links)("a link opens with the same content: $title", async ({ fragment, saved }) => {
  const opened = await savedIn(fragment);
  expect(opened).toMatchObject(saved);
  expect(opened.kind).toBe(saved.kind);
});

it.each(released.kinds)("a link may still say as=%s", async (kind) => {
  expect(await savedIn(`${released.links[0].fragment}&as=${kind}`)).toMatchObject({ kind });
});
