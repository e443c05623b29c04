/** Indented JSON and a line break. JSON has no infinity, so it is written as the files take it: "inf". */
export function jsonText(value: unknown): string {
  const spellInfinity = (_: string, item: unknown): unknown =>
    item === Infinity || item === -Infinity ? String(item).replace("Infinity", "inf") : item;
  return `${JSON.stringify(value, spellInfinity, 2)}\n`;
}
