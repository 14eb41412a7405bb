// Plots the mean best-so-far gap of the configurations and instances that pass the filters.
const progress = JSON.parse(document.getElementById("progress").textContent);
const chart = document.getElementById("chart");
const frame = { left: 56, right: 865, top: 10, bottom: 340 };
const shortLabels = new Map(Object.entries(JSON.parse(document.getElementById("short-labels").textContent)));
const palette = ["#d55e00", "#0072b2", "#009e73", "#444444", "#cc79a7", "#e69f00", "#56b4e9", "#882255", "#999933", "#332288"];
const dashes = ["none", "10 5", "2 4", "14 4 2 4", "5 4", "22 6", "10 4 2 4 2 4", "2 9", "14 4 6 4", "2 3 2 10"];

function appendSvgElement(name, attributes, text = "", parent = chart) {
  const element = document.createElementNS(chart.namespaceURI, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.textContent = text;
  return parent.appendChild(element);
}

// Returns null unless `configuration` was run on all of `instances`.
function computeMeanCurve(configuration, instances) {
  const curves = instances.map((instance) => progress.gaps[instance][configuration]);
  if (curves.length === 0 || curves.some((curve) => curve.length === 0)) return null;
  return progress.positions.map((_, i) => curves.reduce((sum, curve) => sum + curve[i], 0) / curves.length);
}

// A line keeps its color from the figures. If the palette is large enough, every line has a unique color and dash pattern.
function highlightLines(lines) {
  const unused = palette.filter((colour) => lines.every((line) => line.colour !== colour));
  if (lines.length <= palette.length) for (const line of lines) line.colour ??= unused.shift();
  const highlighted = lines.filter((line) => line.colour).sort((a, b) => a.gaps.at(-1) - b.gaps.at(-1)).slice(0, dashes.length);
  highlighted.forEach((line, i) => (line.style = { stroke: line.colour, "stroke-width": 2.5, "stroke-dasharray": dashes[i] }));
  return highlighted;
}

// Returns the index before the first visible change of any line, so that a time of 0 adds no empty decades.
function findStartIndex(lines, high) {
  const firstChange = progress.positions.findIndex((_, i) => lines.some(({ gaps }) => gaps[i] < gaps[0] && gaps[i] <= high));
  const lastDecadeStart = Math.max(0, progress.positions.findLastIndex((position) => position <= progress.positions.at(-1) / 10));
  return firstChange < 0 ? lastDecadeStart : Math.min(firstChange - 1, lastDecadeStart);
}

function drawAxes(x, y, low, high, first, last) {
  const magnitude = 10 ** Math.floor(Math.log10((high - low) / 3));
  const step = magnitude * [5, 2, 1].find((factor) => factor * magnitude <= (high - low) / 3 || factor === 1);
  for (let tick = Math.ceil(low / step); tick * step <= high; tick++) {
    appendSvgElement("path", { d: `M${frame.left} ${y(tick * step)}H${frame.right}`, stroke: "#e4e4e4" });
    appendSvgElement("text", { x: frame.left - 6, y: y(tick * step) + 4, "text-anchor": "end" }, Number((tick * step).toPrecision(6)));
  }
  for (let power = Math.floor(Math.log10(first)); 10 ** power <= last; power++) {
    for (const position of (last / first < 10 ? [1, 1.5, 2, 3, 4, 5, 6, 8] : last / first < 100 ? [1, 2, 5] : [1]).map((digit) => Number(`${digit}e${power}`))) {
      if (position < first || position > last) continue;
      appendSvgElement("path", { d: `M${x(position)} ${frame.top}V${frame.bottom}`, stroke: "#e4e4e4" });
      appendSvgElement("text", { x: x(position), y: frame.bottom + 16, "text-anchor": "middle" }, position);
    }
  }
  appendSvgElement("text", { x: (frame.left + frame.right) / 2, y: frame.bottom + 36, "text-anchor": "middle" }, progress.axis);
  appendSvgElement("text", { transform: `translate(14 ${frame.bottom / 2}) rotate(-90)`, "text-anchor": "middle" }, "mean gap so far (%)");
}

function drawChart(configurations, instances) {
  const lines = configurations
    .map((index) => ({ ...progress.configurations[index], gaps: computeMeanCurve(index, instances) }))
    .filter((line) => line.gaps);
  const legend = document.getElementById("legend");
  chart.replaceChildren();
  legend.replaceChildren();
  if (lines.length === 0) return appendSvgElement("text", { x: frame.left, y: 40 }, "No configuration was run on all of these instances.");

  // The vertical range omits the initial gaps, which would flatten the rest of the curves.
  const low = lines.reduce((min, line) => Math.min(min, line.gaps.at(-1)), 0);
  const halfway = lines.map((line) => line.gaps[line.gaps.length >> 1]).sort((a, b) => a - b)[lines.length >> 1];
  const high = 1.3 * lines.reduce((max, line) => Math.max(max, line.gaps.at(-1)), Math.max(0.1, halfway));
  const start = findStartIndex(lines, high);
  const [first, last] = [progress.positions[start], progress.positions.at(-1)];
  const x = (position) => frame.left + ((frame.right - frame.left) * Math.log(position / first)) / Math.log(last / first);
  const y = (gap) => frame.bottom - ((frame.bottom - frame.top) * (gap - low)) / (high - low);
  drawAxes(x, y, low, high, first, last);
  const highlighted = highlightLines(lines);
  for (const line of [...lines.filter((line) => !line.style), ...highlighted]) {
    const points = line.gaps.map((gap, i) => `${x(progress.positions[i]).toFixed(1)},${y(gap).toFixed(1)}`).slice(start).join(" ");
    appendSvgElement("polyline", { points, fill: "none", stroke: "#bbb", "stroke-width": 1.2, ...line.style, "data-series": line.label });
  }
  for (const line of highlighted) {
    const entry = legend.appendChild(document.createElement("span"));
    entry.dataset.series = line.label;
    appendSvgElement("path", { d: "M0 5H48", ...line.style }, "", appendSvgElement("svg", { width: 48, height: 10 }, "", entry));
    entry.append(shortLabels.get(line.label) ?? line.label);
  }
}
