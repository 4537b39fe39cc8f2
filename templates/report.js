// The interactive map of report.html. oqtools/report/explorer writes its data.
"use strict";
(async () => {
  const byId = (id) => document.getElementById(id);
  const data = JSON.parse(byId("explorer-data").textContent);
  const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#b0559b", "#e69f00", "#56b4e9", "#6b4c2a", "#555555"];
  const SEA = "#dfebf4", LAND = "#e4e1d8", INK = "#1c2024";
  const KM_PER_DEG = 111.195, MOST_LISTED = 300, MOST_LABELLED = 40;
  const FONT = { family: getComputedStyle(document.body).fontFamily, size: 11, color: INK };
  const MARGIN = { l: 52, r: 14, t: 8, b: 26 };

  // Reading the data

  async function unpack(text) {
    const packed = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
    const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
    const count = bytes.length / 4, numbers = new Int32Array(count);
    for (let i = 0, sum = 0; i < count; i++) {
      const step = bytes[i] | (bytes[count + i] << 8) | (bytes[2 * count + i] << 16) | (bytes[3 * count + i] << 24);
      numbers[i] = sum += (step >>> 1) ^ -(step & 1);
    }
    return numbers;
  }

  function decoded(code) {
    if (code <= 0) return code ? NaN : 0;
    return Number(`${((code - 1) % 900) + 100}e${Math.floor((code - 1) / 900) - 14}`);
  }

  const names = JSON.parse(new TextDecoder().decode(Uint8Array.from(await unpack(data.names))));
  const count = names.length;
  const places = Array.from(await unpack(data.places), (number) => number / 1e5);
  const lons = places.slice(0, count), lats = places.slice(count);
  const vs30 = data.vs30 && (await unpack(data.vs30));
  const mesh = data.mesh && { ...data.mesh, sites: await unpack(data.mesh.sites), weights: await unpack(data.mesh.weights) };
  for (const measure of data.measures) measure.values = await unpack(measure.values);
  for (const curves of [data.listed, data.curves].filter(Boolean)) {
    for (const measure of Object.values(curves.measures)) measure.rates = await unpack(measure.rates);
  }

  const valueOf = (measure, statistic, period, site) =>
    decoded(measure.values[(statistic * data.periods.length + period) * count + site]);

  function curveOf(measure, statistic, site) {
    const position = data.listed.sites.indexOf(site);
    const [curves, index, total] =
      position < 0 ? [data.curves, site, count] : [data.listed, position, data.listed.sites.length];
    const own = curves?.measures[measure.name];
    if (!own || statistic >= curves.statistics) return null;
    const rates = own.levels.map((_, level) => decoded(own.rates[(statistic * own.levels.length + level) * total + index]));
    return { x: own.levels, y: rates.map((rate) => rate || null) };
  }

  // Text

  // Plotly reads some tags in every label, so a user's text must pass through this.
  const plain = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  const valueText = (value) => (Number.isNaN(value) ? "above" : !value ? "below" : value < 100 ? value.toPrecision(3) : `${value}`);
  const withUnit = (value, unit) => `${valueText(value)} ${value ? unit : "the levels computed"}`;
  const degrees = (value, sides) => `${Math.abs(+value.toFixed(5))}°${value % 180 ? sides[+(value < 0)] : ""}`;
  const lonText = (lon) => degrees(+((((lon % 360) + 540) % 360) - 180).toFixed(5), "EW");
  const latText = (lat) => degrees(+lat.toFixed(5), "NS");

  function element(tag, text = "", className = "") {
    return Object.assign(document.createElement(tag), { textContent: text, className });
  }

  function fill(id, labels, chosen, values = labels.map((_, index) => index)) {
    byId(id).replaceChildren(...labels.map((label, index) => new Option(label, values[index])));
    byId(id).value = chosen;
  }

  // The map

  const map = byId("map");
  const [west, east, south, north] = data.window;
  // A fixed size, which fits on paper as it does on screen.
  const shape = (north - south) / ((east - west) * data.squeeze);
  const inner = Math.min(Math.min(byId("explorer").clientWidth, 680) - MARGIN.l - MARGIN.r, 560 / shape);
  let view = { x: [west, east], y: [south, north] };
  let site = data.first.site;
  const choice = () => ({
    measure: data.measures[byId("measure").value],
    period: +byId("period").value,
    statistic: +byId("statistic").value,
  });

  function roundBelow(number) {
    const power = 10 ** Math.floor(Math.log10(number));
    return +(power * [5, 2, 1].find((step) => step * power <= number * 1.000001)).toPrecision(1);
  }

  function ticks([low, high], label) {
    const step = roundBelow((high - low) / (inner < 400 ? 2 : 3.5)), tickvals = [];
    for (let n = Math.ceil(low / step); n * step <= high; n++) tickvals.push(n * step);
    return { tickvals, ticktext: tickvals.map(label) };
  }

  // A value's place on the scale: class i runs from i to i + 1.
  function positionOf(value, bounds) {
    if (!value) return Number.isNaN(value) ? bounds.length - 0.5 : -0.5;
    const i = Math.max(Math.min(bounds.findLastIndex((bound) => bound <= value), bounds.length - 2), 0);
    return i + Math.min(Math.max((value - bounds[i]) / (bounds[i + 1] - bounds[i]), 0.001), 0.999);
  }

  function contours(positions, tips, colours) {
    const size = mesh.x.length * mesh.y.length, z = [], text = [];
    for (let node = 0; node < size; node++) {
      if (node % mesh.x.length === 0) z.push([]), text.push([]);
      let sum = 0, total = 0, main = node;
      for (let term = node; term < mesh.sites.length; term += size) {
        sum += mesh.weights[term] * positions[mesh.sites[term]];
        total += mesh.weights[term];
        if (mesh.weights[term] > mesh.weights[main]) main = term;
      }
      z.at(-1).push(sum / total);
      text.at(-1).push(tips[mesh.sites[main]]);
    }
    // Plotly takes each band's colour from the middle of its step.
    const colorscale = colours.flatMap((colour, i) => [[i / colours.length, colour], [(i + 1) / colours.length, colour]]);
    return {
      type: "contour", x: mesh.x, y: mesh.y, z, text, hoverinfo: "text", colorscale, showscale: false, showlegend: false,
      zmin: -1, zmax: colours.length - 1, autocontour: false, contours: { start: 0, end: colours.length - 2, size: 1 },
      line: { color: "rgba(0,0,0,0.22)", width: 0.5, smoothing: 1 },
    };
  }

  // Each label goes to the first side on which it covers no other.
  function labelSides(xs, ys, labels) {
    const sides = { "middle right": [1, 0], "middle left": [-1, 0], "top center": [0, 1], "bottom center": [0, -1],
      "top right": [1, 1], "bottom left": [-1, -1], "bottom right": [1, -1], "top left": [-1, 1] };
    const points = xs.map((x, i) => [(inner * (x - west)) / (east - west), (inner * shape * (ys[i] - south)) / (north - south)]);
    const taken = points.map(([x, y]) => [x, y, 5, 5]);
    return points.map(([x, y], i) => {
      const half = 3.2 * labels[i].length;
      const boxOf = (side) => [x + sides[side][0] * (half + 8), y + sides[side][1] * 14, half, 6];
      const cost = ([bx, by, w, h]) => 2 * (bx < w || bx + w > inner) +
        taken.filter((box) => Math.abs(box[0] - bx) < box[2] + w && Math.abs(box[1] - by) < box[3] + h).length;
      const best = Object.keys(sides).reduce((one, other) => (cost(boxOf(other)) < cost(boxOf(one)) ? other : one));
      taken.push(boxOf(best));
      return best;
    });
  }

  function labelled(x, y, labels) {
    const short = labels.map((label) => (label.length > 32 ? `${label.slice(0, 31)}…` : label));
    const textfont = { shadow: "1px 1px 1px white, -1px -1px 1px white, 1px -1px 1px white, -1px 1px 1px white" };
    return { x, y, mode: "markers+text", text: short.map(plain), textposition: labelSides(x, y, short), textfont };
  }

  function geography() {
    const { coast, land, gaps, lines, epicentres: [x, y, magnitudes, years], towns } = data.geography;
    const quiet = { mode: "lines", hoverinfo: "skip", showlegend: false };
    const area = (path, fillcolor) => ({ ...quiet, ...path, fill: "toself", fillcolor, line: { width: 0 } });
    const traces = mesh ? [area(gaps, SEA), area(land, LAND)] : [area(coast, LAND)];
    traces.push({ ...quiet, ...coast, line: { color: "rgba(255,255,255,0.3)", width: 2 } });
    traces.push({ ...quiet, ...coast, line: { color: INK, width: 0.7 } });
    const styles = { zone: { color: "#00695c", width: 1 }, fault: { color: "#0b3d91", width: 1.4 }, trench: { color: "#0b3d91", width: 3, dash: "dash" } };
    for (const line of lines) {
      let part = 0;
      const text = line.x.map((lon) => (lon === null ? (part++, "") : plain(line.names[part])));
      const visible = line.kind === "zone" ? "legendonly" : true;
      traces.push({ x: line.x, y: line.y, text, name: line.label, uid: line.kind, mode: "lines", hoverinfo: "text", line: styles[line.kind], visible });
    }
    if (x.length) {
      const least = Math.max(magnitudes[0], magnitudes.at(-1) - 3.5);
      traces.push({
        x, y, name: "Epicentres", uid: "epicentres", mode: "markers", visible: mesh ? "legendonly" : true, hoverinfo: "text",
        text: magnitudes.map((magnitude, i) => `M ${magnitude} in ${Math.floor(years[i])}`),
        marker: { symbol: "circle-open", color: "rgba(48,52,58,0.75)", size: magnitudes.map((m) => 4 * 1.67 ** (m - least)) },
      });
    }
    if (towns.length && (mesh || count > MOST_LABELLED)) {
      const [lon, lat, name] = ["lon", "lat", "name"].map((key) => towns.map((town) => town[key]));
      const marker = { symbol: "triangle-up", color: "black", size: 9, line: { color: "white", width: 1 } };
      traces.push({ ...labelled(lon, lat, name), marker, name: "Towns", uid: "towns", hoverinfo: "none" });
    }
    return traces;
  }

  function frame() {
    const kmAcross = (view.x[1] - view.x[0]) * KM_PER_DEG * Math.cos(((view.y[0] + view.y[1]) * Math.PI) / 360);
    const km = roundBelow(Math.max(kmAcross, 0.001) / 4), end = 0.04 + km / kmAcross;
    const axis = { showgrid: false, zeroline: false, ticks: "outside", mirror: true, linecolor: INK };
    const onPaper = { xref: "paper", yref: "paper" }, note = { ...onPaper, showarrow: false, bgcolor: "rgba(255,255,255,0.75)" };
    const annotations = [{ ...note, text: `${km} km`, x: (0.04 + end) / 2, xanchor: "center", y: 0.05, yanchor: "bottom" }];
    if (data.isPreview) annotations.push({ ...note, text: "PREVIEW: not the engine's result", x: 0.99, y: 0.01, font: { color: "#b3261e" } });
    return {
      xaxis: { ...axis, range: [...view.x], ...ticks(view.x, lonText) },
      yaxis: { ...axis, range: [...view.y], ...ticks(view.y, latText), scaleanchor: "x", scaleratio: 1 / data.squeeze },
      shapes: [
        { ...onPaper, type: "rect", x0: 0.04, x1: end, y0: 0.035, y1: 0.045, fillcolor: INK, line: { color: "white", width: 1 } },
        { type: "circle", xsizemode: "pixel", ysizemode: "pixel", xanchor: lons[site], yanchor: lats[site], x0: -10, x1: 10, y0: -10, y1: 10, line: { color: "#00a0e9", width: 3 } },
      ],
      annotations,
    };
  }

  function showScale(scale, unit, values) {
    const swatch = (colour, text, className) => {
      const item = element("span", "", className), patch = element("i");
      patch.style.background = colour;
      item.append(patch, text);
      return item;
    };
    const items = values.some(Boolean) ? scale.colours.map((colour, i) => swatch(colour, `${scale.bounds[i]}`, "class")) : [];
    if (items.length) items.push(swatch("none", `${scale.bounds.at(-1)} ${unit}`, "class"));
    if (values.includes(0)) items.push(swatch(data.offScale.below, "below the levels", "off"));
    if (values.includes(NaN)) items.push(swatch(data.offScale.above, "above the levels", "off"));
    byId("scale").replaceChildren(...items);
  }

  const background = geography();
  const legendHeight = background.some((trace) => trace.name) ? 28 : 0;

  function drawMap() {
    const { measure, period, statistic } = choice();
    const scale = measure.scales[statistic * data.periods.length + period];
    const values = names.map((_, i) => valueOf(measure, statistic, period, i));
    const positions = values.map((value) => positionOf(value, scale.bounds));
    const tips = values.map((value, i) => `${plain(names[i])}<br>${withUnit(value, measure.unit)}`);
    const colours = [data.offScale.below, ...scale.colours, data.offScale.above];
    const marker = {
      color: positions.map((position) => colours[Math.floor(position) + 1]),
      size: Math.max(Math.min(130 / Math.sqrt(count), 13), 3), line: { color: "black", width: count > 500 ? 0 : 1 },
    };
    const labels = count <= MOST_LABELLED && labelled(lons, lats, names.map((name, i) => `${name}: ${valueText(values[i])}`));
    const dots = { x: lons, y: lats, mode: "markers", ...labels, marker, hovertext: tips, hoverinfo: "text", showlegend: false, uid: "sites" };
    const label = data.statistics[statistic];
    byId("map-title").textContent =
      `${label[0].toUpperCase()}${label.slice(1)} ${measure.name} (${measure.unit}) at ${data.periods[period].label}`;
    showScale(scale, measure.unit, values);
    const layout = {
      ...frame(), width: inner + MARGIN.l + MARGIN.r, height: inner * shape + MARGIN.t + MARGIN.b + legendHeight,
      margin: { ...MARGIN, b: MARGIN.b + legendHeight, autoexpand: false }, font: FONT, plot_bgcolor: SEA,
      hovermode: "closest", hoverdistance: mesh ? 6 : 20, hoverlabel: { bgcolor: "white", font: FONT }, showlegend: true,
      legend: { orientation: "h", x: 0, y: 0, yref: "container", yanchor: "bottom", uirevision: "kept" },
    };
    const config = { displaylogo: false, doubleClick: "reset", showTips: false, modeBarButtons: [["zoom2d", "pan2d", "zoomIn2d", "zoomOut2d"]] };
    return Plotly.react(map, mesh ? [contours(positions, tips, colours), ...background] : [...background, dots], layout, config);
  }

  // The chosen site

  function chart(id, traces, xaxis, yaxis, more) {
    const axis = { gridcolor: "#e3e6ea", linecolor: INK, mirror: true, zeroline: false, exponentformat: "power" };
    const layout = {
      width: 340, height: 270, margin: { l: 56, r: 8, t: 8, b: 42 }, font: FONT, dragmode: false, showlegend: true,
      xaxis: { ...axis, ...xaxis }, yaxis: { ...axis, ...yaxis }, ...more,
    };
    return Plotly.react(byId(id), traces, layout, { displayModeBar: false });
  }

  function drawCurves() {
    const { measure, period, statistic } = choice(), rates = data.periods.map(({ years }) => 1 / years);
    const lowest = Math.min(1e-5, 0.2 * Math.min(...rates));
    const drawn = data.statistics.filter((name, i) => i === statistic || data.mainStatistics.includes(name));
    const traces = drawn.flatMap((name, i) => {
      const curve = curveOf(measure, data.statistics.indexOf(name), site);
      const line = i ? { color: COLOURS[(i - 1) % COLOURS.length], dash: "dash", width: 1.3 } : { color: "black" };
      return curve ? [{ ...curve, name, mode: "lines", line }] : [];
    });
    const x = rates.map((_, i) => valueOf(measure, statistic, i, site) || null);
    const marker = { color: "#00a0e9", size: rates.map((_, i) => (i === period ? 10 : 5)) };
    traces.push({ x, y: rates, mode: "markers", marker, showlegend: false, hoverinfo: "x+text", text: data.periods.map(({ label }) => label) });
    const seen = traces.flatMap((trace) => trace.x.map((level, i) => [level, trace.y[i]])).filter(([level, rate]) => level && rate >= lowest);
    const logs = (column) => (seen.length ? seen.map((point) => Math.log10(point[column])) : [-2]);
    return chart(
      "site-curves", traces,
      { type: "log", title: { text: `${plain(measure.name)} (${measure.unit})` }, dtick: 1, range: [Math.min(...logs(0)) - 0.05, Math.max(...logs(0)) + 0.2] },
      { type: "log", title: { text: "Annual rate of exceedance" }, dtick: 1, range: [Math.log10(lowest), Math.max(...logs(1)) + 0.2] },
      { legend: { x: 0.02, y: 0.02, bgcolor: "rgba(255,255,255,0.7)", font: { size: 10 } } },
    );
  }

  function drawSpectrum() {
    const measures = data.measures.filter(({ seconds }) => seconds !== null).sort((a, b) => a.seconds - b.seconds);
    byId("site-spectrum").hidden = measures.length < 2;
    if (measures.length < 2) return null;
    const { period, statistic } = choice();
    const traces = data.periods.map(({ label }, i) => ({
      x: measures.map(({ seconds }) => seconds), y: measures.map((measure) => valueOf(measure, statistic, i, site) || null),
      name: label, mode: "lines+markers", marker: { size: 5 }, line: { color: COLOURS[i % COLOURS.length], width: i === period ? 2.5 : 1.2 },
    }));
    const title = { text: `SA (g), ${data.statistics[statistic]}` };
    return chart("site-spectrum", traces, { title: { text: "Period (s)" } }, { title, rangemode: "tozero" }, {
      legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", font: { size: 10 } },
    });
  }

  function showSite() {
    const { measure, period, statistic } = choice();
    const listed = count <= MOST_LISTED ? [...names.keys()] : [...new Set([...data.listed.sites, site])];
    fill("site", listed.map((index) => names[index]), site, listed);
    byId("site-name").textContent = names[site];
    byId("site-place").textContent = `${lonText(lons[site])}, ${latText(lats[site])}${vs30 ? `, Vs30\u00a0${vs30[site]}\u00a0m/s` : ""}`;
    byId("site-value").textContent = withUnit(valueOf(measure, statistic, period, site), measure.unit);
    byId("site-case").textContent = `${data.statistics[statistic]} ${measure.name}, ${data.periods[period].label}`;
    return Promise.all([drawCurves(), drawSpectrum()]);
  }

  function chooseSite(index) {
    site = index;
    Plotly.relayout(map, { shapes: frame().shapes });
    showSite();
  }

  function nearestSite(lon, lat) {
    const gap = (i) => Math.hypot((lons[i] - lon) * data.squeeze, lats[i] - lat);
    return names.reduce((best, _, i) => (gap(i) < gap(best) ? i : best), 0);
  }

  const measureNames = data.measures.map(({ name }) => name);
  fill("measure", measureNames, measureNames.indexOf(data.first.measure));
  fill("period", data.periods.map(({ label }) => label), data.first.period);
  fill("statistic", data.statistics, 0);
  const draw = () => Promise.all([drawMap(), showSite()]);
  await draw();
  for (const id of ["measure", "period", "statistic"]) byId(id).addEventListener("change", draw);
  byId("site").addEventListener("change", () => chooseSite(+byId("site").value));
  byId("whole-map").addEventListener("click", () => {
    view = { x: [west, east], y: [south, north] };
    drawMap();
  });
  map.on("plotly_click", ({ points: [point] }) =>
    chooseSite(point.data.uid === "sites" ? point.pointIndex : nearestSite(point.x, point.y)));
  map.on("plotly_relayout", (changes) => {
    if (!Object.keys(changes).some((key) => key.includes("range"))) return;
    view = { x: [...map.layout.xaxis.range], y: [...map.layout.yaxis.range] };
    Plotly.relayout(map, frame());
  });
  byId("explorer").classList.add("ready");
})();
