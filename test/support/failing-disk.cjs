// Preloaded into Helpdown. The write of a file that holds FAULT_AT goes wrong half-way, as FAULT says.
const fs = require("node:fs");

const { writeFileSync } = fs;
const { FAULT, FAULT_AT } = process.env;

fs.writeFileSync = (path, content, options) => {
  if (typeof path !== "string" || !Buffer.from(content).includes(FAULT_AT))
    return writeFileSync(path, content, options);
  if (FAULT !== "EROFS") writeFileSync(path, content.slice(0, content.length / 2), options);
  if (FAULT === "SIGKILL") process.kill(process.pid, FAULT);
  throw Object.assign(new Error(FAULT), { code: FAULT });
};
