// Plays standard input on a terminal of 100 by 24, and prints every row. The argument is the folder of @xterm/headless.
const { Terminal } = require(process.argv[2]);
const { readFileSync } = require('node:fs');

const terminal = new Terminal({ cols: 100, rows: 24, scrollback: 100_000, convertEol: true, allowProposedApi: true });
terminal.write(readFileSync(0), () => {
  const buffer = terminal.buffer.active;
  const rows = Array.from({ length: buffer.length }, (_, row) => buffer.getLine(row).translateToString(true));
  console.log(rows.join('\n'));
});
