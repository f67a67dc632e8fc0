// Both sides build the large object, so that loading it does not count. One then keeps only the command it shows.
const spec = require("./generated.cjs")(5000, 8);

if (process.env.ALONE) spec.commands = spec.commands.slice(-1);
require("helpdown").run(spec, { argv: ["command-4999", "--help"] });
