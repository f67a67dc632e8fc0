const options = (count) =>
  Array.from({ length: count }, (_, index) => ({
    long: `option-${index}`,
    value: index % 2 === 0 ? "VALUE" : undefined,
    summary: `Sets the \`thing-${index}\` of a job${", and *much* else besides".repeat(index % 4)}`,
  }));

/** A spec with this many commands, each with this many options. */
module.exports = (commandCount, optionCount) => ({
  name: "big",
  commands: Array.from({ length: commandCount }, (_, index) => ({
    name: `command-${index}`,
    summary: `Does job ${index}`,
    options: options(optionCount),
  })),
});
