// The charts. Each function draws into an element that is already on the page.
const BLUE = "#1b62a5";
const PALE = "#a9c6e2";
const ORANGE = "#d9730d";
const GREEN = "#2b8a5e";
const GREY = "#5b6875";
const CHART_HEIGHT = 200;

const quantity = (value) => (Math.abs(value) < 1 ? formats.digits(value) : formats.units(value));
const dot = (colour) => ({ stroke: colour, paths: () => null, points: { show: true, size: 12, fill: colour } });
const fromZero = (chart, least, most) => [Math.min(0, least * 1.08), Math.max(0, most * 1.08) || 1];
const padded = (chart, least, most) => {
  const margin = (most - least) * 0.08 || Math.abs(most) * 0.02 || 1;
  return [least - margin, most + margin];
};

// Paints each [from, to, colour] behind the series, over the chart's whole height.
const shading = (spans) => (chart) => {
  const { ctx, bbox } = chart;
  ctx.save();
  for (const [from, to, colour] of spans) {
    const left = Math.max(bbox.left, chart.valToPos(from, "x", true));
    const right = Math.min(bbox.left + bbox.width, chart.valToPos(to, "x", true));
    ctx.fillStyle = colour;
    if (right > left) {
      ctx.fillRect(left, bbox.top, Math.max(1, right - left), bbox.height);
    }
  }
  ctx.restore();
};

// The two edges of a range, which follow its mean at index `mean` of the series, and the band between them.
const RANGE_EDGES = [
  { label: "Low", stroke: "#c5d9ec", width: 1 },
  { label: "High", stroke: "#c5d9ec", width: 1 },
];
const rangeAfter = (mean) => [{ series: [mean + 3, mean + 2], fill: "rgb(27 98 165 / 14%)" }];

function draw(target, { x, y = {}, series, columns, bands = [], spans = [], height = CHART_HEIGHT }) {
  const axis = { stroke: GREY, grid: { stroke: "#edf0f3", width: 1 }, ticks: { show: false }, labelFont: "12px sans-serif" };
  const spell = (format) => (chart, value) => (value == null ? "" : format(value));
  const spellAll = (format) => (chart, ticks) => ticks.map(format);
  const yFormat = y.format ?? quantity;
  const widest = (chart, labels) => 22 + 7 * Math.max(2, ...(labels ?? []).map((label) => label.length));
  const chart = new uPlot(
    {
      width: target.clientWidth,
      height,
      padding: [10, 36, 0, 0],
      pxAlign: 0,
      bands,
      hooks: { drawClear: [shading(spans)] },
      legend: { markers: { width: 0, fill: (chart, i) => chart.series[i].stroke(chart, i) } },
      cursor: { y: false, drag: { x: false, y: false } },
      scales: { x: { time: false, range: x.range ?? padded }, y: { range: y.range ?? fromZero } },
      axes: [
        { ...axis, values: spellAll(x.format), space: x.space ?? 60, size: 28, label: x.title, labelSize: 18, ...x.axis },
        { ...axis, values: spellAll(yFormat), size: widest, ...y.axis },
      ],
      series: [
        { label: x.label, value: spell(x.format) },
        ...series.map((line) => ({ width: 2, points: { show: false }, value: spell(yFormat), ...line })),
      ],
    },
    columns,
    target,
  );
  const observer = new ResizeObserver(() => {
    if (!target.isConnected) {
      observer.disconnect();
      chart.destroy();
    } else if (target.clientWidth > 0 && target.clientWidth !== chart.width) {
      chart.setSize({ width: target.clientWidth, height });
    }
  });
  observer.observe(target);
}

const WHOLE_STEPS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e12, 1e15].flatMap((s) => [s, 2 * s, 5 * s]);
const wholeTicks = (values) => (values.every((value) => Number.isInteger(value ?? 0)) ? { incrs: WHOLE_STEPS } : {});

const bars = (colour) => ({ stroke: colour, fill: colour, width: 0, paths: uPlot.paths.bars({ size: [0.8, 40] }) });

// Draws series over these periods, which are counted from the history's start.
function drawOverTime(target, periods, { series, columns, ...more }) {
  draw(target, {
    x: {
      label: data.period[0].toUpperCase() + data.period.slice(1),
      format: (index) => data.labels[index] ?? data.comingLabels[index] ?? "",
      range: () => [periods[0] - 0.6, periods.at(-1) + 0.6],
      space: 90,
      axis: { incrs: WHOLE_STEPS, grid: { show: false } },
    },
    y: { axis: wholeTicks(columns[0]) },
    series,
    columns: [periods, ...columns],
    ...more,
  });
}

const EVENT_SHADE = "#fbe8cd";
const UNKNOWN_SHADE = "#edeff1";

// Returns each [name, from, to, colour] to mark. Period i runs from i to i + 1.
function markedPeriods(detail) {
  const history = detail.history ?? [];
  const firstSale = history.findIndex((sold) => sold != null);
  const end = (detail.forecast?.at(-1)[0] ?? data.labels.length - 1) + 1;
  return [
    ...(detail.promoted ?? []).map((i) => ["promotion", i, i + 1, EVENT_SHADE]),
    ...(detail.events ?? []).filter(([, from, to]) => to > 0 && from < end).map((event) => [...event, EVENT_SHADE]),
    ...history.flatMap((sold, i) => (sold == null && i > firstSale ? [["not known", i, i + 1, UNKNOWN_SHADE]] : [])),
  ];
}

function drawHistory(target, detail) {
  const sold = detail.history ?? data.labels.map(() => null);
  const series = [{ label: "Sold", ...bars(PALE) }];
  const tables = [[sold.map((units, i) => i), sold]];
  if (detail.forecast) {
    series.push({ label: "Forecast", stroke: BLUE }, ...RANGE_EDGES);
    tables.push([0, 1, 2, 3].map((part) => detail.forecast.map((period) => period[part])));
  }
  const [periods, ...columns] = uPlot.join(tables.filter(([indices]) => indices.length > 0));
  const marked = markedPeriods(detail);
  drawOverTime(target, periods, {
    series,
    columns,
    bands: detail.forecast ? rangeAfter(1) : [],
    // A period's bar is centred on its index.
    spans: marked.map(([, from, to, colour]) => [from - 0.5, to - 0.5, colour]),
  });
  const keys = [...new Map(marked.map(([name, , , colour]) => [name, colour]))].map(([name, colour]) => {
    const swatch = element("i");
    swatch.style.background = colour;
    return element("span", {}, swatch, name);
  });
  target.append(element("p", { className: "keys" }, ...keys));
}

function drawStock(target, detail) {
  // Before an item's first sale there is nothing to replay.
  const offset = data.labels.length - detail.stock.length;
  const firstSale = detail.history?.findIndex((sold) => sold != null) ?? 0;
  const stock = detail.stock.map((units, i) => (i + offset < firstSale ? null : units));
  const series = [
    { label: "In stock", stroke: BLUE, fill: "rgb(27 98 165 / 10%)", width: 1.5 },
    { label: "Short", ...bars(ORANGE) },
  ];
  const columns = [
    stock.map((units) => (units == null ? null : Math.max(units, 0))),
    stock.map((units) => (units < 0 ? units : null)),
  ];
  drawOverTime(target, stock.map((units, i) => i + offset), { series, columns });
}

const DAY_MILLISECONDS = 86400000;
const dayName = (day) =>
  data.today ? new Date(Date.parse(data.today) + day * DAY_MILLISECONDS).toISOString().slice(0, 10) : `Day ${day}`;

function drawProjection(target, detail) {
  const days = detail.projection.map((stock, day) => day);
  const series = [{ label: "Expected", stroke: BLUE }, ...RANGE_EDGES];
  const columns = [days, ...[0, 1, 2].map((part) => detail.projection.map((stock) => stock[part]))];
  for (const [label, colour, open] of [["Open order", GREEN, true], ["New order", ORANGE, false]]) {
    const units = days.map(() => null);
    for (const [day, arriving] of detail.arrivals.filter((arrival) => arrival[2] === open && arrival[0] in units)) {
      units[day] += arriving;
    }
    if (units.some((arriving) => arriving != null)) {
      series.push({ label, ...bars(colour), paths: uPlot.paths.bars({ size: [1, 6, 4] }) });
      columns.push(units);
    }
  }
  draw(target, {
    x: {
      label: "Day",
      format: dayName,
      range: () => [-1, days.length],
      space: 90,
      axis: { incrs: [1, 2, 7, 14, 28, 56, 91, 182, 364, 728], grid: { show: false } },
    },
    series,
    columns,
    bands: rangeAfter(0),
  });
}

// Whole-number samples get bins of whole width, centred so that no value lies on an edge.
function bins(sample) {
  const least = sample.reduce((a, b) => Math.min(a, b));
  const most = sample.reduce((a, b) => Math.max(a, b));
  const wanted = Math.min(40, Math.ceil(2 * Math.sqrt(sample.length)));
  const whole = sample.every(Number.isInteger);
  const width = whole ? Math.ceil((most - least + 1) / wanted) : (most - least) / wanted || 1;
  const start = whole ? least - 0.5 : least;
  const counts = Array(whole ? Math.ceil((most - start) / width) : wanted).fill(0);
  sample.forEach((value) => counts[Math.min(counts.length - 1, Math.floor((value - start) / width))]++);
  return { start, width, counts };
}

const bell = (x, mean, sd) => Math.exp(-(((x - mean) / sd) ** 2) / 2) / (sd * Math.sqrt(2 * Math.PI));

function drawHistogram(target, detail) {
  const sample = detail.sample ?? detail.history.filter((value) => value != null);
  const size = detail.sampleSize ?? sample.length;
  const { start, width, counts } = bins(sample);
  const mean = sample.reduce((sum, value) => sum + value, 0) / sample.length;
  const sd = Math.sqrt(sample.reduce((sum, value) => sum + (value - mean) ** 2, 0) / sample.length);
  const [weight, mean1, mean2, sd1, sd2] = detail.mixture;

  const steps = 24;
  const xs = Array.from({ length: (counts.length + 2) * steps + 1 }, (_, i) => start + width * (i / steps - 1));
  const heights = xs.map((x, i) => ((counts[Math.floor(i / steps) - 1] ?? 0) * size) / sample.length);
  const series = [{ label: "Periods", stroke: "#7fa9d1", fill: "#d3e2f1", width: 1, paths: uPlot.paths.stepped({ align: 1 }) }];
  const columns = [xs, heights];
  if (weight < 1 && sd1 > 0 && sd2 > 0) {
    series.push({ label: "Mixture", stroke: BLUE });
    columns.push(xs.map((x) => size * width * (weight * bell(x, mean1, sd1) + (1 - weight) * bell(x, mean2, sd2))));
  }
  if (sd > 0) {
    series.push({ label: "One normal", stroke: ORANGE, dash: [6, 4] });
    columns.push(xs.map((x) => size * width * bell(x, mean, sd)));
  }
  // A narrow component must not flatten the bars.
  const tallest = Math.max(...heights);
  const negative = sample.some((value) => value < 0);
  draw(target, {
    x: {
      label: "Demand",
      title: "Units a period",
      format: (value) => (value < 0 && !negative ? "" : quantity(value)),
      range: () => [xs[0], xs.at(-1)],
      axis: wholeTicks(sample),
    },
    y: { range: (chart, least, most) => [0, Math.min(most, 1.6 * tallest) * 1.08], axis: { incrs: WHOLE_STEPS } },
    series,
    columns,
  });
}

// Lays several lists of [x, y] on one axis.
function joined(...lists) {
  const sorted = lists.map((points) => [...new Map(points)].sort((a, b) => a[0] - b[0]));
  return uPlot.join(sorted.map((points) => [points.map((point) => point[0]), points.map((point) => point[1])]));
}

const curve = (colour) => ({ stroke: colour, spanGaps: true, points: { show: true, size: 5, fill: colour } });

function drawLeadTimes(target, detail) {
  draw(target, {
    x: { label: "Days", title: "Lead time in days", format: quantity },
    y: { range: padded },
    series: [
      { label: detail.costs ? "Cost a year" : "Average stock", ...curve(BLUE) },
      { label: "Chosen", ...dot(ORANGE) },
    ],
    columns: joined(detail.leadTimes, [detail.leadTime]),
  });
}

function drawService(target) {
  const { stock, curves, marks } = data.service;
  const colours = curves.length > 0 ? [ORANGE] : [BLUE, ORANGE, GREEN];
  draw(target, {
    height: 280,
    x: {
      label: "Fill rate",
      title: "Fill rate",
      format: formats.share,
      range: (chart, least, most) => [Math.max(0, least - 0.01), Math.min(1, most + 0.01)],
    },
    y: { format: formats.whole, axis: { incrs: WHOLE_STEPS, label: stock, labelSize: 18 } },
    series: [
      ...curves.map(([label], i) => ({ label, ...curve([BLUE, GREEN][i]) })),
      ...marks.map(([label], i) => ({ label, ...dot(colours[i]) })),
    ],
    columns: joined(...[...curves, ...marks].map(([, points]) => points)),
  });
}

if (byId("service")) {
  drawService(byId("service"));
}
