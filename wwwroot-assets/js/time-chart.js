import uPlot from "../vendor/uplot/uPlot.esm.js";

const lineColors = ["#14606e", "#c2610c", "#5b4bb0", "#2f7d32", "#a8326e", "#52606b"];
const limitColor = "#b3261e";
const shades = { Neutral: "#52606b22", Info: "#1f5f9e22", Good: "#1e6b4126", Warning: "#e09a0033", Bad: "#b3261e26" };
const font = (ratio = 1) => `${12 * ratio}px Inter, sans-serif`;
const charts = new WeakMap();

/** Draws into the host. Without series, only limits and periods have changed, and the zoom stays. */
export function draw(host, model) {
  if (!host?.isConnected) return;
  const chart = charts.get(host) ?? watch(host);
  Object.assign(chart, model, { series: model.series ?? chart.series });
  if (model.series) {
    chart.plot?.destroy();
    const tables = chart.series.map((series) => [series.times, series.values]);
    chart.plot = new uPlot(options(host, chart), tables.length ? uPlot.join(tables, tables.map(() => [0, 2])) : [[]], host);
  } else {
    chart.plot.redraw();
  }
}

function watch(host) {
  const chart = {};
  charts.set(host, chart);
  host.addEventListener("mousedown", (event) => (chart.zooms = event.shiftKey), true);
  const sizes = new ResizeObserver(() => {
    if (host.isConnected) return chart.plot?.setSize({ width: host.clientWidth, height: chart.height });
    sizes.disconnect();
    chart.plot?.destroy();
  });
  sizes.observe(host);
  return chart;
}

function options(host, chart) {
  const units = [...new Set(chart.series.map((series) => series.unit))];
  const axis = { font: font(), labelFont: font(), stroke: "#52606b", grid: { stroke: "#e8ecef", width: 1 } };
  return {
    width: host.clientWidth,
    height: chart.height,
    // The times are the plant's wall clock, sent as if they were UTC.
    tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
    series: [
      { label: "Time", value: "{M}/{D}/{YYYY} {HH}:{mm}:{ss}" },
      ...chart.series.map((series, index) => ({
        label: series.unit ? `${series.label} (${series.unit})` : series.label,
        scale: scaleOf(series.unit),
        stroke: lineColors[index % lineColors.length],
        width: 1.25,
      })),
    ],
    scales: Object.fromEntries(units.map((unit) => [scaleOf(unit), { range: rangeWithLimits(chart, unit) }])),
    axes: [
      { ...axis, space: 70, values: timeLabels },
      ...units.map((unit, index) => ({
        ...axis,
        scale: scaleOf(unit),
        label: unit,
        labelSize: 18,
        size: 60,
        side: index % 2 ? 1 : 3,
        grid: { ...axis.grid, show: index === 0 },
      })),
    ],
    cursor: { drag: { x: true, y: false, setScale: false, dist: 3 } },
    hooks: {
      drawClear: [(plot) => clipped(plot, () => shadePeriods(plot, chart.periods))],
      draw: [(plot) => clipped(plot, () => drawLimits(plot, chart.limits))],
      setSelect: [(plot) => dragged(plot, chart)],
    },
  };
}

const scaleOf = (unit) => `unit ${unit}`;

// Each row: the least step between ticks in seconds, the label, then what is added at a new year, month and day.
const timeLabels = [
  [28 * 86400, "{MMM}", "\n{YYYY}", null, null, null, null, null, 1],
  [86400, "{M}/{D}", "\n{YYYY}", null, null, null, null, null, 1],
  [60, "{HH}:{mm}", "\n{M}/{D}/{YY}", null, "\n{M}/{D}", null, null, null, 1],
  [0.001, "{HH}:{mm}:{ss}", "\n{M}/{D}/{YY}", null, "\n{M}/{D}", null, null, null, 1],
];

const rangeWithLimits = (chart, unit) => (_, least, most) => {
  const limits = chart.limits.filter((limit) => limit.unit === unit).map((limit) => limit.value);
  const values = [least, most, ...limits].filter((value) => value != null);
  return values.length ? uPlot.rangeNum(Math.min(...values), Math.max(...values), 0.1, true) : [0, 1];
};

function dragged(plot, chart) {
  const { left, width } = plot.select;
  if (width <= 0) return;
  const [min, max] = [left, left + width].map((position) => plot.posToVal(position, "x"));
  plot.setSelect({ left: 0, width: 0 }, false);
  if (chart.listener && !chart.zooms) chart.listener.invokeMethodAsync("MarkAsync", Math.round(min), Math.round(max));
  else plot.setScale("x", { min, max });
}

function clipped({ ctx, bbox }, paint) {
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  Object.assign(ctx, { font: font(uPlot.pxRatio), textAlign: "left", textBaseline: "bottom" });
  paint();
  ctx.restore();
}

function shadePeriods(plot, periods) {
  const { ctx, bbox } = plot;
  for (const period of periods) {
    const [left, right] = [period.start, period.end].map((time) => plot.valToPos(time, "x", true));
    ctx.fillStyle = shades[period.tone];
    ctx.fillRect(left, bbox.top, Math.max(right - left, 1), bbox.height);
    if (ctx.measureText(period.label).width + 6 < right - left) {
      ctx.fillStyle = "#1c262d";
      ctx.fillText(period.label, left + 3, bbox.top + 16 * uPlot.pxRatio);
    }
  }
}

function drawLimits(plot, limits) {
  const { ctx, bbox } = plot;
  Object.assign(ctx, { strokeStyle: limitColor, fillStyle: limitColor, lineWidth: uPlot.pxRatio });
  ctx.setLineDash([6, 4]);
  for (const limit of limits.filter(({ unit }) => plot.scales[scaleOf(unit)])) {
    const height = plot.valToPos(limit.value, scaleOf(limit.unit), true);
    ctx.beginPath();
    ctx.moveTo(bbox.left, height);
    ctx.lineTo(bbox.left + bbox.width, height);
    ctx.stroke();
    ctx.fillText(limit.label, bbox.left + 6, height - 2);
  }
}
