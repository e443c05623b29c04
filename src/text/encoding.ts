import { InputError, LimitError } from "../base/errors.ts";
import { limits } from "../base/limits.ts";

const byteOrderMarks = [
  { bytes: [0xff, 0xfe, 0, 0], encoding: "utf-32le" },
  { bytes: [0, 0, 0xfe, 0xff], encoding: "utf-32be" },
  { bytes: [0xff, 0xfe], encoding: "utf-16le" },
  { bytes: [0xfe, 0xff], encoding: "utf-16be" },
];

export function checkFileSize(bytes: number): void {
  if (bytes > limits.fileBytes)
    throw new LimitError(`the file is larger than the limit of ${limits.fileBytes / 2 ** 20} MB`);
}

/** Engineering files are mostly ASCII, so UTF-16 without a mark shows as a zero in every other byte. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const marked = byteOrderMarks.find((mark) => mark.bytes.every((byte, index) => bytes[index] === byte));
  if (marked) return marked.encoding;
  const head = bytes.subarray(0, 4096);
  const zeroShare = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length / (head.length / 2);
  if (zeroShare(1) > 0.5 && zeroShare(0) < 0.1) return "utf-16le";
  if (zeroShare(0) > 0.5 && zeroShare(1) < 0.1) return "utf-16be";
  return undefined;
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function windows1252(bytes: Uint8Array): string {
  // Without `stream`, some Node versions read it as Latin-1, which lacks the dashes and quotes.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

/** A file that went through two editors may hold both encodings, so accents, Greek and symbols in UTF-8 are kept. */
function decodeWindows(bytes: Uint8Array): string {
  const upperHalf = windows1252(Uint8Array.from({ length: 128 }, (_, index) => 128 + index));
  const trail = `[${upperHalf.slice(0, 64)}]`;
  return windows1252(bytes).replace(new RegExp(`[ÂÃÎÏ]${trail}|[âï]${trail}{2}`, "g"), (run) => {
    const original = Uint8Array.from(run, (character) => 128 + upperHalf.indexOf(character));
    return new TextDecoder().decode(original);
  });
}

function decode(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide === undefined) return decodeStrictly(bytes, "utf-8") ?? decodeWindows(bytes);
  const text = decodeStrictly(bytes, wide);
  if (text === undefined)
    throw new InputError(`this looks like ${wide.toUpperCase()} but cannot be read; save it as UTF-8`);
  return text;
}

/** No file names its code page, so a user should know when one was guessed. */
export function codePageNote(bytes: Uint8Array): string | undefined {
  if (wideEncoding(bytes) !== undefined || decodeStrictly(bytes, "utf-8") !== undefined) return undefined;
  const line = cleanText(new TextDecoder().decode(bytes)).split("\ufffd", 1)[0].split("\n").length;
  return `line ${line} is not UTF-8, so the file is read as Windows-1252. In any other code page, letters beyond ASCII come out wrong; save it as UTF-8`;
}

/** Gives text one kind of line end and one kind of space, and removes invisible marks. Line numbers stay. */
export function cleanText(text: string): string {
  checkFileSize(text.length);
  return (
    text
      .replace(/\r\r?\n|\r/g, "\n")
      .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, " ")
      // biome-ignore lint/suspicious/noControlCharactersInRegex: DOS editors end a file with Ctrl-Z.
      .replace(/[\ufeff\u200b\u200e\u200f\u2060\u001a]/g, "")
  );
}

/** Reads UTF-8, UTF-16 (with or without a byte-order mark) or Windows-1252, and cleans the text. */
export function decodeText(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  const text = decode(bytes);
  if (text.startsWith("PK\u0003\u0004"))
    throw new InputError("this is a workbook or a zip archive; save the sheet as CSV");
  if (text.includes("\0")) throw new InputError("this is a binary file, not text");
  return cleanText(text);
}

/** Each character of a file, or line end, as it is stored and as `decodeText` gives it. */
export function charactersOf(bytes: Uint8Array): { stored: Uint8Array; text: string }[] {
  const [text, encode] = [decode(bytes), encoderFor(bytes)];
  const holds = (part: Uint8Array, start: number): boolean => part.every((byte, k) => bytes[start + k] === byte);
  const mark = encode("\ufeff");
  let start = mark.length > 1 && holds(mark, 0) ? mark.length : 0;
  const characters = [{ stored: bytes.subarray(0, start), text: "" }];
  for (const [character] of text.matchAll(/\r\r?\n|./gsu)) {
    // A file in Windows-1252 may hold some characters in UTF-8.
    const stored = holds(encode(character), start) ? encode(character) : new TextEncoder().encode(character);
    characters.push({ stored, text: cleanText(character) });
    start += stored.length;
  }
  return characters;
}

/** Writes text in the encoding of a file. */
export function encoderFor(bytes: Uint8Array): (text: string) => Uint8Array {
  const wide = wideEncoding(bytes);
  if (wide === undefined && decodeStrictly(bytes, "utf-8") !== undefined)
    return (text) => new TextEncoder().encode(text);
  const page = windows1252(Uint8Array.from({ length: 256 }, (_, index) => index));
  const bytesOf = (unit: string): number[] => {
    const [low, high] = [unit.charCodeAt(0) & 255, unit.charCodeAt(0) >> 8];
    return wide === undefined
      ? [page.indexOf(page.includes(unit) ? unit : "?")]
      : wide === "utf-16le"
        ? [low, high]
        : [high, low];
  };
  return (text) => Uint8Array.from(text.split("").flatMap(bytesOf));
}
