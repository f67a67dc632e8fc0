const spec = require("./shipit.cjs");

/** Declares the benchmark's interface on commander. */
module.exports = function declare({ Command, Option }) {
  const program = new Command(spec.name).description(spec.summary);
  for (const { short, long, value, summary, choices, default: preset } of spec.options) {
    const option = new Option(`${short ? `-${short}, ` : ""}--${long}${value ? ` <${value}>` : ""}`, summary);
    if (choices) option.choices(choices);
    program.addOption(preset === undefined ? option : option.default(preset));
  }
  for (const { name, summary } of spec.commands)
    program
      .command(name)
      .description(summary)
      .action(() => console.log(name));
  return program;
};
