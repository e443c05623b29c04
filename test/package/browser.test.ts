import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";
import { describe, expect, it } from "vitest";
import { built } from "../../scripts/build-cli.ts";
import { useBrowser } from "../support/browser.ts";
import { hasTool, root, scratchFolder } from "../support/environment.ts";

describe.skipIf(!hasTool("chromium"))("the built library in a browser", () => {
  const open = useBrowser();

  it("derives, audits and solves", async () => {
    const folder = scratchFolder();
    const unresolved = [];
    await build({
      configFile: false,
      logLevel: "silent",
      build: {
        lib: {
          entry: join(built(), "index.js"),
          formats: ["iife"],
          name: "beamproof",
          fileName: () => "bundle.js",
        },
        outDir: folder,
        minify: false,
        rolldownOptions: {
          onLog: (_, { message }) => /externalized|resolve/.test(message) && unresolved.push(message),
        },
      },
    });
    expect(unresolved).toEqual([]);
    writeFileSync(join(folder, "index.html"), '<!doctype html><meta charset="utf-8">');
    const { page, faults } = await open(pathToFileURL(join(folder, "index.html")).href);
    await page.addScriptTag({ content: readFileSync(join(folder, "bundle.js"), "utf8") });
    const [element, model] = ["elements/wrong/one-entry.yaml", "models/pretwisted-strip.yaml"].map((file) =>
      readFileSync(join(root, "examples", file), "utf8"),
    );
    const results = await page.evaluate(
      async ([element, model]) => {
        const { audit, auditPage, derive, memoryFiles, readElement, readModel, solve } = globalThis.beamproof;
        const report = await audit(readElement(element));
        const solution = solve(readModel("strip.yaml", memoryFiles({ "strip.yaml": model })));
        return {
          derived: derive("pretwisted").results[0].name,
          verdict: report.verdict,
          html: await auditPage(report),
          tip: solution.displacements.tip,
        };
      },
      [element, model],
    );
    expect(results).toMatchObject({ derived: "stiffness", verdict: "fail", html: expect.stringContaining("<math") });
    expect(results.tip[0]).toBeCloseTo(0.0054258794721, 12);
    expect(faults).toEqual([]);
  });
});
