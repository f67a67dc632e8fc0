// One set of options, included twice. Try `mirror.js --help`.
import { defineCommand, defineOptions, run } from "helpdown";

const tls = defineOptions({
  options: [
    { long: "cert", value: "FILE", type: "file", summary: "Certificate to present", requires: ["key"] },
    { long: "key", value: "FILE", type: "file", summary: "Its private key" },
  ],
});

const database = defineOptions({
  options: [
    { long: "url", value: "URL", env: "URL", required: true, summary: "Where the database is" },
    { long: "pool", value: "N", type: "integer", min: 1, default: 4, summary: "Connections to keep open" },
  ],
  include: [{ set: tls, prefix: "tls", heading: "TLS" }],
});

await run(
  defineCommand({
    name: "mirror",
    summary: "Copy one database to another",
    include: [
      { set: database, prefix: "source" },
      { set: database, prefix: "replica" },
    ],
    run({ options }) {
      const describe = (side) =>
        `${options[`${side}-url`]} (pool of ${options[`${side}-pool`]}${options[`${side}-tls-cert`] ? ", TLS" : ""})`;
      console.log(`${describe("source")} -> ${describe("replica")}`);
    },
  }),
);
