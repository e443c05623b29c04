import type { CliCommand } from "./command.ts";

export const listCommand: CliCommand<{ readonly json?: boolean }> = {
  name: "list",
  declare(command) {
    command.description("list the catalogue of formulations").option("--json", "print JSON");
  },
  async run(_operands, options, terminal) {
    const { listCatalogue } = await import("../../derivations/catalogue.ts");
    const { jsonText } = await import("../report/json.ts");
    const { alignedTable } = await import("../report/table.ts");
    const entries = listCatalogue();
    const rows = entries.map(({ name, kind, title, source }) => [name, kind, title, source ?? ""]);
    terminal.out(
      options.json ? jsonText(entries) : `${alignedTable([["name", "kind", "what it is", "source"], ...rows])}\n`,
    );
    return 0;
  },
};
