/** Fills in the template tags of a text. */
export type Fill = (text: string) => string;

const TAG = /<%[=-]\s*([\w.]+)\s*[-_]?%>/g;

/** oclif's texts are EJS templates. A tag that only names one of `values` is filled in; any other is code, and stays. */
export function templateFiller(values: Readonly<Record<string, string | undefined>>): Fill {
  return (text) =>
    text.replace(TAG, (tag, name) => (Object.hasOwn(values, name) ? values[name] : tag) ?? tag);
}
