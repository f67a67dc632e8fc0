/** A file's text, embedded by the build. */
declare module "*?raw" {
  const text: string;
  export default text;
}

/** The part of marked-terminal that Helpdown calls; the package ships no types. */
declare module "marked-terminal" {
  type Paint = (text: string) => string;

  export default class Renderer {
    constructor(
      options: { code: Paint; tab: number; emoji: boolean },
      highlightOptions: { theme: Record<string, Paint>; ignoreIllegals: boolean },
    );
    code(token: { text: string; lang: string }): string;
  }
}
