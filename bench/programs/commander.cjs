require("./declare.cjs")(require("commander")).parse();
