import type { CheckContext } from "../../audit/context.ts";
import { listOf } from "../../audit/wording.ts";
import type { Amendment } from "./repair.ts";
export function inYaml(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inYaml).join(", ")}]`;
  return typeof value === "object" && value
    ? `{${Object.entries(value)
        .map(([key, each]) => `${key}: ${inYaml(each)}`)
        .join(", ")}}`
    : String(value);
}

/** Keys to add, as they are shown. A dot leads into a map that the file may have already. */
export function declaring(what: string, keys: Readonly<Record<string, unknown>>, verb = "add"): Amendment {
  const lines = Object.entries(keys).map(([key, value]) => `\`${key}: ${inYaml(value)}\``);
  return {
    keys(file) {
      const changed: Record<string, unknown> = { ...file };
      for (const [path, value] of Object.entries(keys)) {
        const [key, inner] = path.split(".");
        changed[key] = inner ? { ...(changed[key] as object), [inner]: value } : value;
      }
      return changed;
    },
    describe: () => `the matrix is right for ${what}, which the file does not declare: ${verb} ${listOf(lines)}`,
  };
}

/** `rz` for `-rz2`. */
export function componentOf({ definition }: CheckContext, dof: number): string {
  return definition.dofs[dof].label.replace(/^-|\d$/g, "");
}
