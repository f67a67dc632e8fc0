// In a project that has installed Helpdown, this line is: export { default } from "helpdown/oclif";
export { default } from "../../dist/oclif.mjs";
