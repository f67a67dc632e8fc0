import { FOLDER_OUTPUTS } from "../docs/outputs.js";
import { syncFolder, type WriteReport } from "../files/output-folder.js";
import { Progress } from "../host/progress.js";
import { writeAll } from "../host/write.js";
import type { Invocation } from "./arguments.js";
import { updateAdvice } from "./check-report.js";
import { EXIT } from "./exit-codes.js";
import { readSettings, readSource } from "./inputs.js";

function count(paths: readonly string[]): string {
  return paths.length === 1 ? "1 file" : `${paths.length} files`;
}

function describeWriting({ written, removed, unchanged }: WriteReport, folder: string): string {
  const parts = [
    `Wrote ${count(written)} in ${folder}`,
    removed.length > 0 && `removed ${removed.length}`,
    unchanged.length > 0 && `${unchanged.length} unchanged`,
  ];
  return parts.filter(Boolean).join("; ");
}

/** The handler of `site`, `pages` or `man`. */
export function folderCommand(
  output: keyof typeof FOLDER_OUTPUTS,
): (invocation: Invocation) => Promise<number> {
  return async (invocation) => {
    const [folder, check] = [invocation.text("output") ?? ".", invocation.has("check")];
    const settings = await readSettings(invocation);
    const { owner, files } = FOLDER_OUTPUTS[output](await readSource(invocation), settings, process.env);
    const progress = new Progress();
    const onProgress = (done: number, total: number): void =>
      progress.show(`${check ? "Checking" : "Writing"} ${done}/${total}`);
    let report: WriteReport;
    try {
      report = syncFolder(files, { folder, owner, check, onProgress });
    } finally {
      progress.erase();
    }
    if (report.upToDate || !check) {
      writeAll(
        check ? process.stdout : process.stderr,
        `${report.upToDate ? `${folder} is up to date` : describeWriting(report, folder)}\n`,
      );
      return EXIT.success;
    }
    const lines = [
      ...report.written.map((path) => `${path} is missing or out of date`),
      ...report.removed.map((path) => `${path} is no longer needed`),
      updateAdvice(invocation.argv.filter((word) => word !== "--check")),
    ];
    writeAll(process.stdout, `${lines.join("\n")}\n`);
    return EXIT.difference;
  };
}
