// Packs the package, lints it, installs it in an empty folder, and checks its weight.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const LIMITS = { megabytes: 20, packages: 65 };

const npm = (args, cwd) =>
  execFileSync("npm", args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const folder = mkdtempSync(join(tmpdir(), "helpdown-package-"));
try {
  const tarball = join(
    folder,
    npm(["pack", "--silent", "--pack-destination", folder]).trim().split("\n").at(-1),
  );
  execFileSync("npx", ["--no", "--", "publint", "--strict", tarball], { stdio: "inherit" });
  execFileSync("npx", ["--no", "--", "attw", "--format", "ascii", "--no-color", "--quiet", tarball], {
    stdio: "inherit",
  });

  writeFileSync(join(folder, "package.json"), "{}");
  npm(["install", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error", tarball], folder);
  const installed = Object.entries(
    JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8")).packages,
  ).filter(([path]) => path);
  const files = readdirSync(join(folder, "node_modules"), { recursive: true });
  const megabytes =
    files.reduce((sum, file) => sum + statSync(join(folder, "node_modules", file)).blocks * 512, 0) / 2 ** 20;
  console.log(`Installed: ${installed.length} packages, ${megabytes.toFixed(1)} MB on disk`);

  const faults = [
    megabytes > LIMITS.megabytes && `it takes more than ${LIMITS.megabytes} MB`,
    installed.length > LIMITS.packages && `it brings more than ${LIMITS.packages} packages`,
    ...installed.map(([path, { hasInstallScript }]) => hasInstallScript && `${path} has an install script`),
    ...files.map((file) => file.endsWith(".node") && `${file} is native code`),
  ].filter(Boolean);
  for (const fault of faults) console.error(`error: ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
