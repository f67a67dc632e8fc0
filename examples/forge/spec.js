import { defineCommand } from "helpdown";

const REMOTE = { name: "NAME", required: true, summary: "The remote's name" };
const ENTRY = { name: "ENTRY", summary: "Which entry, counting from the newest", default: 0 };

export default defineCommand({
  name: "forge",
  version: "2.1.0",
  summary: "Keep the history of a folder",
  description: `
    Forge records **snapshots** of your files and shares them through remotes. A day's work is:

    1. \`forge clone\`, once
    2. \`forge commit\`, whenever something works
  `,
  commandRequired: true,
  options: [
    {
      short: "C",
      long: "directory",
      value: "DIR",
      summary: "Work in this folder",
      env: "FORGE_DIR",
      global: true,
    },
    { long: "pager", summary: "Page long output", negatable: true, default: true, global: true },
  ],
  exitCodes: { 0: "Success", 1: "Two changes conflict", 2: "The command line is wrong" },
  commands: [
    {
      name: "clone",
      heading: "Everyday work",
      summary: "Copy a history into a new folder",
      arguments: [
        { name: "URL", required: true, summary: "Where the history is" },
        { name: "FOLDER", summary: "Where to put it", defaultText: "the URL's last part" },
      ],
      options: [
        { long: "depth", value: "N", type: "integer", min: 1, summary: "Fetch only this many snapshots" },
        { long: "shallow", summary: "Fetch only the latest snapshot", deprecated: "use `--depth 1`" },
      ],
      examples: [
        { title: "Just enough to build", command: "forge clone --depth 1 https://example.com/app.forge" },
      ],
    },
    {
      name: "commit",
      aliases: ["ci"],
      heading: "Everyday work",
      summary: "Record a snapshot",
      arguments: [{ name: "PATH", variadic: true, summary: "Files to record, such as src/*.js or docs/" }],
      options: [
        { short: "m", long: "message", value: "TEXT", summary: "What changed, and why" },
        { short: "F", long: "file", value: "FILE", summary: "Take the message from a file" },
        {
          long: "cleanup",
          value: "HOW",
          summary: "How to tidy the message",
          default: "strip",
          choices: [
            { value: "strip", summary: "drop comments and blank edges" },
            { value: "verbatim", summary: "keep it *exactly* as it is" },
          ],
        },
        { long: "sign", summary: "Sign the snapshot", heading: "Signing", since: "2.0" },
        {
          long: "key",
          value: "ID",
          summary: "Key to sign with",
          heading: "Signing",
          env: "FORGE_KEY",
          requires: ["sign"],
        },
      ],
      groups: [{ name: "message", options: ["message", "file"], required: true }],
    },
    {
      name: "remote",
      heading: "Housekeeping",
      summary: "Manage the places that you share with",
      commandRequired: true,
      commands: [
        {
          name: "add",
          summary: "Add a remote",
          arguments: [REMOTE, { name: "URL", required: true, summary: "Its address" }],
        },
        { name: "remove", aliases: ["rm"], summary: "Forget a remote", arguments: [REMOTE] },
      ],
    },
    {
      name: "stash",
      heading: "Housekeeping",
      summary: "Set unfinished changes aside",
      defaultCommand: "push",
      commands: [
        {
          name: "push",
          summary: "Put the changes on the stash",
          options: [
            {
              short: "x",
              long: "exclude",
              value: "GLOB",
              summary: "Leave these files alone",
              repeatable: true,
            },
          ],
        },
        { name: "pop", summary: "Take an entry off the stash and apply it", arguments: [ENTRY] },
      ],
    },
    { name: "debug-index", hidden: true, summary: "Dump the index" },
  ],
});
