require("helpdown").printHelp(require("./shipit.cjs"));
