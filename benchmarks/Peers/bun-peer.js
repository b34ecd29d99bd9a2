// Answers one JSON request a line: runs a job on some inputs, and replies with its results and the nanoseconds that one pass takes.
const jobs = {
  strip: text => Bun.stripANSI(text),
  width: text => Bun.stringWidth(text),
  truncate: text => Bun.sliceAnsi(text, 0, 60, { ellipsis: '…' }),
  wrap: text => Bun.wrapAnsi(text, 40, { hard: true }),
};

for await (const line of console) {
  if (!line) continue;
  const { job, inputs, milliseconds } = JSON.parse(line);
  const run = jobs[job];
  const batch = Math.ceil(100_000 / inputs.reduce((length, text) => length + text.length, 0));
  const start = performance.now();
  let passes = 0;
  for (; performance.now() - start < milliseconds; passes += batch) {
    for (let pass = 0; pass < batch; pass++) {
      for (const text of inputs) globalThis.kept = run(text);
    }
  }
  const nanoseconds = passes && (performance.now() - start) * 1e6 / passes;
  console.log(JSON.stringify({ nanoseconds, results: inputs.map(text => String(run(text))) }));
}
