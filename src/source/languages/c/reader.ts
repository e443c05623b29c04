import type { Reader } from "../../language.ts";
import { builtinsOf } from "../../library/index.ts";
import { reader as cpp } from "../cpp/reader.ts";
import { contents } from "./library.ts";

/** The grammar of C++ reads C too. */
export const reader: Reader = { ...cpp, builtins: builtinsOf(contents) };
