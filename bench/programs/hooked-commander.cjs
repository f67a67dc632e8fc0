const { useHelpdown } = require("helpdown/commander");

useHelpdown(require("./declare.cjs")(require("commander"))).parse();
