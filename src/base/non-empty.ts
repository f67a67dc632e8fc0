/** The items, or nothing in place of an empty list. */
export function nonEmpty<Item>(items: readonly Item[] | undefined): Item[] | undefined {
  return items?.length ? [...items] : undefined;
}
