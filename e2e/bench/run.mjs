import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { generateCollection, readCollection } from "./collection.mjs";
import { startHarness } from "./harness.mjs";
import { readJudged } from "./judged.mjs";
import { PARTS } from "./parts.mjs";
import { COMPARISON_HEAD, printTable, size } from "./report.mjs";

const USAGE = `Usage: npm run bench -- [folder] [--only ${Object.keys(PARTS).join(",")}] [--rounds 3] [--query words] [--judged file]`;

function readArguments() {
  const options = {
    only: { type: "string" },
    query: { type: "string" },
    judged: { type: "string" },
    rounds: { type: "string", default: "3" },
  };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const parts = values.only?.split(",") ?? Object.keys(PARTS).filter((name) => name !== "ranking" || values.judged);
  const unknown = parts.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown !== undefined) throw new Error(`There is no part "${unknown}".`);
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error(`--rounds takes a whole number, not "${values.rounds}".`);
  // npm runs a script in the package's folder, wherever it was typed.
  const [folder, judged] = [positionals[0], values.judged].map(
    (name) => name && path.resolve(process.env.INIT_CWD ?? ".", name),
  );
  if (folder && !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${folder} is not a folder.`);
  return { parts, folder, query: values.query, judged: judged && readJudged(judged), rounds: Number(values.rounds) };
}

async function run({ parts, folder: given, rounds, query, judged }, scratch) {
  const folder = given ?? generateCollection(path.join(scratch, "generated"));
  const collection = readCollection(folder);
  if (collection.documents.length === 0) throw new Error(`${folder} holds no AsciiDoc.`);
  const harness = await startHarness(scratch, collection);
  try {
    const bytes = collection.documents.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0);
    console.log(`${path.basename(folder)}: ${collection.documents.length} documents, ${size(bytes)}`);
    console.log(`${os.availableParallelism()} cores, ${os.cpus()[0]?.model}`);
    const rows = [];
    for (const name of parts) {
      console.error(`Measuring ${name}...`);
      rows.push(...(await PARTS[name]({ harness, scratch, folder, collection, rounds, query, judged })));
    }
    printTable(COMPARISON_HEAD, rows);
  } finally {
    await harness.stop();
  }
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "adoc-bench-"));
try {
  await run(readArguments(), scratch);
} catch (error) {
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 1;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
