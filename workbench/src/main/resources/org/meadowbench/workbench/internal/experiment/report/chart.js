// A dot plot of a comparison: a line for each subject, a mark for each series.

const MOST_CHARTED = 60;
// Okabe and Ito's colours, which stay apart for colour-blind readers; the shapes differ too.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#888888"];
const SHAPES = [
  "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0", "M-4-4h8v8h-8z", "M0-6l6 10h-12z", "M0-6l6 6l-6 6l-6-6z", "M0 6l6-10h-12z",
];

function mark(series, x, y, ...children) {
  const look = { d: SHAPES[series % SHAPES.length], fill: COLOURS[series % COLOURS.length] };
  return make("path", { ...look, class: "mark", transform: `translate(${x} ${y})` }, children);
}

/** Logarithmic where the values are positive and far apart, and otherwise linear from 0. */
function scale(values) {
  const least = Math.min(...values);
  const most = Math.max(...values);
  if (least > 0 && most / least > 20) {
    const low = Math.floor(Math.log10(least));
    const high = Math.ceil(Math.log10(most));
    const ticks = Array.from({ length: high - low + 1 }, (_, i) => 10 ** (low + i));
    return { ticks, name: ", on a logarithmic scale", share: value => (Math.log10(value) - low) / (high - low) };
  }
  const span = Math.max(most, 1) - Math.min(least, 0);
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(span / 5)));
  const step = [1, 2, 5, 10].map(times => times * unit).find(size => span / size <= 10);
  const low = Math.floor(Math.min(least, 0) / step);
  const high = Math.ceil(Math.max(most, 1) / step);
  const ticks = Array.from({ length: high - low + 1 }, (_, i) => (low + i) * step);
  return { ticks, name: "", share: value => (value / step - low) / (high - low) };
}

function chart({ field, series, rows, means }) {
  const number = text => (/^-?\d{1,15}(\.\d+)?$/.test(text) ? Number(text) : NaN);
  const lines = rows.slice(0, MOST_CHARTED).concat(means.length ? [means] : []);
  const values = lines.flatMap(line => line.slice(1).map(number)).filter(Number.isFinite);
  if (values.length === 0) return null;
  const axis = scale(values);
  const short = label => (label.length > 38 ? "…" + label.slice(-37) : label);
  const left = 20 + 7.5 * Math.max(...lines.map(line => short(line[0]).length));
  const [right, top] = [920, 26];
  // Each series has its own height within a line, so that equal values do not hide each other.
  const pitch = Math.min(40, 14 + 4 * series.length);
  const x = value => left + axis.share(value) * (right - left);
  const bottom = top + pitch * lines.length;
  const title = field + axis.name + (rows.length > MOST_CHARTED ? `; the first ${MOST_CHARTED} rows` : "");
  const svg = make("svg", { class: "chart", viewBox: `0 0 960 ${bottom + 24}`, role: "img", "aria-label": title });
  for (const tick of axis.ticks) {
    svg.append(make("line", { x1: x(tick), x2: x(tick), y1: top, y2: bottom }));
    svg.append(...[top - 8, bottom + 16].map(y => make("text", { x: x(tick), y, "text-anchor": "middle" }, count(tick))));
  }
  lines.forEach((line, row) => {
    const y = top + pitch * (row + 0.5);
    const weight = line === means ? "bold" : "";
    svg.append(make("text", { x: left - 12, y: y + 4, "text-anchor": "end", "font-weight": weight }, short(line[0])));
    svg.append(make("line", { x1: left, x2: right, y1: y + pitch / 2, y2: y + pitch / 2 }));
    line.slice(1).forEach((text, i) => {
      const lift = ((i + 0.5) / series.length - 0.5) * (pitch - 10);
      const tip = make("title", {}, `${line[0]}, ${series[i]}: ${text}`);
      if (Number.isFinite(number(text))) svg.append(mark(i, x(number(text)), y + lift, tip));
    });
  });
  const keys = series.map((name, i) => make("span", {}, make("svg", { width: 18, height: 13 }, mark(i, 7, 7)), name));
  return make("div", {},
    make("div", { class: "legend" }, keys, make("span", { class: "faint" }, title)), make("div", { class: "scroll" }, svg));
}

