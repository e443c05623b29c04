export { InputError, LimitError, type Place } from "./base/errors.ts";
export { limits } from "./base/limits.ts";
export type { ElementDefinition } from "./element/definition.ts";
export { elementFromObject, readElement } from "./formats/element-file.ts";
export { type FileSource, memoryFiles } from "./formats/source.ts";
export { decodeText } from "./formats/text.ts";
