import { Args, Command, Flags } from "@oclif/core";

export default class Backup extends Command {
  static summary = "Copy the books to a file";
  static examples = ["<%= config.bin %> <%= command.id %> books.bak --format csv"];
  static args = { file: Args.string({ required: true, description: "Where the copy goes" }) };
  static flags = {
    format: Flags.string({ options: ["sql", "csv"], default: "sql", summary: "Form of the copy" }),
  };

  async run() {
    const { args, flags } = await this.parse(Backup);
    this.log(`${args.file} as ${flags.format}`);
  }
}
