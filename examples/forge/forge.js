// A git-like tool that says what it would do. Try `forge.js stash pop --help`, or `forge.js help --search sign`.
import { run } from "helpdown";
import spec from "./spec.js";

// A spec without handlers only parses, which suits a program that dispatches by itself.
const {
  command,
  options: { directory = ".", pager: _, ...options },
  arguments: words,
} = await run(spec);
const details = Object.entries({ ...words, ...options }).filter(
  ([, value]) => value !== false && String(value) !== "",
);
console.log(
  `In ${directory}, forge would ${command}${details.map(([name, value]) => `: ${name} ${value}`).join("")}`,
);
