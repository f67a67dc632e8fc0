/** The variable in which a child process gets its `Request`, as JSON. */
export const REQUEST_VARIABLE = "HELPDOWN_PROBE";

/** Stands in an answer for a `complete` function, which cannot leave its process. */
export const COMPLETER = "\0completer";

export interface Request {
  readonly script: string;
  /** `import` loads the script as a library, to see its exports. `main` runs it as a program. */
  readonly mode: "import" | "main";
  /** Where the child writes its `Answer`, as JSON. Its output streams are the script's to fill. */
  readonly answerFile: string;
}

export type Answer =
  /** Written in Helpdown's own format. */
  | { readonly kind: "own"; readonly spec: unknown }
  /** Read from another framework's objects. */
  | { readonly kind: "adopted"; readonly spec: unknown }
  | { readonly kind: "failed"; readonly message: string; readonly stack?: string };
