// Try: node examples/oclif/ledger.js db backup --help
import { execute } from "@oclif/core";

await execute({ dir: import.meta.url });
