import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generatedFiles, generatedFolder } from "./generated-files.ts";
import { schemaFiles, schemaFolder } from "./schemas.ts";

const files = generatedFiles();
mkdirSync(generatedFolder, { recursive: true });
for (const name of readdirSync(generatedFolder)) if (!files.has(name)) rmSync(join(generatedFolder, name));
for (const [name, text] of files) writeFileSync(join(generatedFolder, name), text);
for (const [name, text] of schemaFiles()) writeFileSync(join(schemaFolder, name), text);
console.log(`wrote ${files.size} files to derivations/generated, and the JSON Schemas`);
