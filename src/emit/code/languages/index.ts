import type { Language } from "../language.ts";
import { c } from "./c.ts";
import { fortran } from "./fortran.ts";
import { julia } from "./julia.ts";
import { matlab } from "./matlab.ts";
import { python } from "./python.ts";
import { typescript } from "./typescript.ts";

export const languages = { ts: typescript, c, fortran, python, matlab, julia } satisfies Record<string, Language>;
export type LanguageName = keyof typeof languages;
