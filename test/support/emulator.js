import headless from "@xterm/headless";

// The addon reads its tables from the start of a Buffer's memory, so that Buffer must not come from the pool.
const { poolSize } = Buffer;
Buffer.poolSize = 0;
const { UnicodeGraphemesAddon } = await import("@xterm/addon-unicode-graphemes");
Buffer.poolSize = poolSize;

/** Shows text in a terminal emulator, and gives each row's text, its cells and the column where it ends. */
export async function screenOf(output, columns = 400) {
  const count = output.split("\n").length;
  const terminal = new headless.Terminal({
    cols: columns,
    rows: count + 1,
    allowProposedApi: true,
    convertEol: true,
  });
  terminal.loadAddon(new UnicodeGraphemesAddon());
  await new Promise((resolve) => terminal.write(output, resolve));
  const rows = Array.from({ length: count - 1 }, (_, index) => {
    const line = terminal.buffer.active.getLine(index);
    const cells = Array.from({ length: columns }, (_, column) => line.getCell(column));
    const last = cells.findLastIndex((cell) => cell.getChars().trim() !== "");
    return { text: line.translateToString(true), cells, width: last < 0 ? 0 : last + cells[last].getWidth() };
  });
  terminal.dispose();
  return rows;
}
