// A program for cases to run. Its environment says what it does.
const { mkdirSync, readFileSync, writeFileSync, writeSync } = require("node:fs");
const { dirname } = require("node:path");

const { stdout, stderr, hex, write, cat, show, sleep, exit } = process.env;

if (stdout) writeSync(1, `${stdout}\n`);
if (stderr) writeSync(2, `${stderr}\n`);
if (hex) writeSync(1, Buffer.from(hex, "hex"));
if (write) {
  const [path, text] = write.split(/=(.*)/s, 2).map((part) => part.trim());
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${text}\n`);
}
if (cat) writeSync(cat === "-" ? 1 : 2, readFileSync(cat === "-" ? 0 : cat));
if (show === "args") console.log(process.argv.slice(2).join("|"));
else if (show === "cwd") console.log(process.cwd());
else if (show)
  console.log(
    show
      .split(",")
      .map((name) => process.env[name] ?? "unset")
      .join(" "),
  );
setTimeout(() => process.exit(Number(exit ?? 0)), Number(sleep ?? 0) * 1000);
