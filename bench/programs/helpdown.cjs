require("helpdown").run(require("./shipit.cjs"));
