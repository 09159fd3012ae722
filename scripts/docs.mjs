// Writes the function reference into docs/, from the catalogue as last built.
import { writeReference } from "./generated-files.mjs";

await writeReference();
