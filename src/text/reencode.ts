import { diffChars } from "diff";
import { charactersOf, encoderFor } from "./encoding.ts";

/** The bytes of a file after an edit of its text. Whatever the edit leaves keeps its bytes, and new lines end as the others do. */
export function reencoded(bytes: Uint8Array, edited: string): Uint8Array {
  const [characters, encode] = [charactersOf(bytes), encoderFor(bytes)];
  const parts: Uint8Array[] = [];
  let ending = characters.find(({ text }) => text === "\n")?.stored ?? encode("\n");
  let next = 0;
  const pass = (length: number, keep: boolean): void => {
    for (let left = length; next < characters.length && (left > 0 || characters[next].text === ""); next++) {
      const { text, stored } = characters[next];
      left -= text.length;
      if (text === "\n") ending = stored;
      // A byte-order mark has no text, and stays whatever follows it.
      if (keep || text === "") parts.push(stored);
    }
  };
  pass(0, true);
  for (const { value, added, removed } of diffChars(characters.map(({ text }) => text).join(""), edited))
    if (added) parts.push(...value.split(/(\n)/).map((piece) => (piece === "\n" ? ending : encode(piece))));
    else pass(value.length, !removed);
  return Uint8Array.from(parts.flatMap((part) => [...part]));
}
