export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(Math.floor(share * values.length), values.length - 1)];
export const median = (values) => percentile(values, 0.5);

/** In ms. */
export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** In ms that this process ran for, which leaves out the time that other programs took from it. */
export function cpuTime(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** The median of what each task returns. They take turns, so that a busy moment falls on all of them alike. */
export function inTurns(rounds, ...tasks) {
  const results = tasks.map(() => []);
  const warmUp = Math.ceil(rounds / 3);
  for (let round = 0; round < warmUp + rounds; round++) tasks.forEach((task, i) => results[i].push(task()));
  return results.map((each) => median(each.slice(warmUp)));
}

const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en", { maximumSignificantDigits: 3 });

function print(met, work, ...cells) {
  if (!met) process.exitCode = 1;
  const widths = [12, 30, 14, 20];
  const row = cells.map((cell = "", i) => cell.padEnd(widths[i] ?? 0));
  console.log(`${met ? "met " : "MISS"}  ${work.padEnd(48)}${row.join("")}`.trimEnd());
}

/** The goal is `atMost` times the baseline, or `faster` times faster than it. */
export function compare(work, ms, [baseline, baselineMs], { atMost, faster }, hash) {
  const ratio = faster ? baselineMs / ms : ms / baselineMs;
  print(
    faster ? ratio >= faster : ratio <= atMost,
    work,
    `${figure(ms)} ms`,
    `${baseline} ${figure(baselineMs)} ms`,
    `${figure(ratio)}×${faster ? " faster" : ""}`,
    faster ? `goal ${faster}× faster` : `goal ${atMost}× at most`,
    hash,
  );
}

/** The goal is that every value lies in a range. */
export function between(work, values, [least, most], unit) {
  const [lowest, highest] = [Math.min(...values), Math.max(...values)];
  const met = values.length > 0 && lowest >= least && highest <= most;
  const goal = most === Infinity ? `goal ${figure(least)} at least` : `goal ${figure(least)} to ${figure(most)}`;
  print(met, work, "", `${figure(lowest)} to ${figure(highest)} ${unit}`, "", goal);
}

export function limit(work, value, most, unit = "", hash) {
  print(value <= most, work, `${figure(value)} ${unit}`, "", "", `goal ${figure(most)} at most`, hash);
}
