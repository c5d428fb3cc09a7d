// The report's explorer. Text from the data is only ever set as text, never as markup.
(() => {
  "use strict";
  const data = JSON.parse(document.getElementById("data").textContent);
  const BLUE = "#0072b2";
  const VERMILION = "#d55e00";
  const numbers = (text) => text.split(" ").map(Number);
  const brief = (x) => (x !== 0 && (Math.abs(x) < 1e-3 || Math.abs(x) >= 1e6) ? x.toExponential(2) : String(Number(x.toPrecision(4))));
  const isNumber = (cell) => cell !== "" && Number.isFinite(Number(cell));
  const shown = (cell) => (isNumber(cell) && /[.e]/.test(cell) ? brief(Number(cell)) : cell);
  const pairs = (count) => `${count} pair${count === 1 ? "" : "s"}`;

  function explain(selector, text) {
    d3.select(selector).html(null).append("p").attr("class", "aside").text(text);
  }

  /**
   * Replaces an element's content with axes, and returns the drawing with its scales.
   * The y axis has numbers, or else these labels by their heights.
   */
  function plot(selector, xDomain, yDomain, xTitle, yTitle, { xScale = d3.scaleLinear(), yLabels } = {}) {
    const host = d3.select(selector).html(null);
    const width = Math.max(280, host.node().clientWidth);
    const height = 290;
    const svg = host.append("svg").attr("viewBox", [0, 0, width, height]).attr("width", width)
      .attr("role", "img").attr("aria-label", `${yTitle} against ${xTitle}`);
    const marks = svg.append("g");
    const y = d3.scaleLinear().domain(yDomain).range([height - 42, 22]);
    const yAxis = yLabels ? d3.axisLeft(y).tickValues(yLabels.keys()).tickFormat((at) => yLabels.get(at)) : d3.axisLeft(y.nice()).ticks(5);
    const yTicks = svg.append("g").call(yAxis).attr("font-size", 12);
    // The margin holds the title and the widest tick label.
    const left = 24 + Math.ceil(yTicks.node().getBBox().width);
    yTicks.attr("transform", `translate(${left},0)`);
    const x = xScale.domain(xDomain).range([left, width - 14]);
    svg.append("g").attr("transform", `translate(0,${height - 42})`).call(d3.axisBottom(x).ticks(5)).attr("font-size", 12);
    svg.append("text").attr("x", (left + width - 14) / 2).attr("y", height - 6).attr("text-anchor", "middle").text(xTitle);
    svg.append("text").attr("transform", `translate(12,${height / 2 - 10}) rotate(-90)`).attr("text-anchor", "middle").text(yTitle);
    const note = (text, at = 12) => svg.append("text").attr("x", width - 14).attr("y", at).attr("text-anchor", "end").text(text);
    return { marks, x, y, note };
  }

  function showFunctions(network) {
    const functions = Object.entries(network.functions).map(([ranks, [words, count]]) => ({ ranks, words, count }));
    if (functions.length === 0) return explain("#functions", "No start reached the threshold.");
    const rows = d3.select("#functions").html(null).selectAll("div").data(functions).join("div");
    rows.append("p").text((row) => row.words);
    rows.append("span").attr("class", "aside").text((row) => row.ranks);
    rows.append("i").style("width", (row) => `${(40 * row.count) / functions[0].count}%`);
    rows.append("span").text((row) => row.count);
  }

  function showDensity({ pairs: { histograms, binWidth, rowHeight, rows } }) {
    if (rows.length === 0) return explain("#density", "A pair needs two merged solutions.");
    const tiles = rows.flatMap(([distance, counts], k) => counts.map((count, bin) => {
      const [low, high] = histograms ? [k, k + (0.65 * count) / d3.max(counts)] : [Math.max(0, distance - 0.5), distance + rowHeight - 0.5];
      return { bin, count, low, high };
    })).filter((tile) => tile.count > 0);
    const { marks, x, y, note } = plot("#density", [0, rows[0][1].length * binWidth], [0, histograms ? rows.length : rows.at(-1)[0] + rowHeight],
      "Δθ (doublings)", "Δf (half the squared rank distance)", { yLabels: histograms && new Map(rows.map(([distance], k) => [k, distance])) });
    const most = d3.max(tiles, (tile) => tile.count);
    const colour = histograms ? () => BLUE : d3.scaleSequentialLog([1, Math.max(2, most)], d3.interpolateRgb("#d6e6f5", "#08306b"));
    marks.attr("shape-rendering", "crispEdges").selectAll("rect").data(tiles).join("rect")
      .attr("x", (tile) => x(tile.bin * binWidth)).attr("width", x(binWidth) - x(0) - (histograms ? 1 : 0))
      .attr("y", (tile) => y(tile.high)).attr("height", (tile) => y(tile.low) - y(tile.high))
      .attr("fill", (tile) => colour(tile.count)).append("title").text((tile) => pairs(tile.count));
    if (!histograms) return note(`palest 1, darkest ${pairs(most)} (log scale)`);
    rows.forEach(([, counts], k) => {
      marks.append("path").attr("d", d3.line()(x.range().map((end) => [end, y(k)]))).attr("stroke", "#8c8c8c");
      note(pairs(d3.sum(counts)), y(k + 0.65) - 2);
    });
  }

  function showSubsampling(network) {
    if (network.subsets.length === 0) return explain("#subsampling", "There are too few solutions or subsets to fit a line.");
    const [e, jackknife, intercept, error] = ["E", "E_error", "E_extrapolated", "E_subsampling_error"].map((column) => Number(network.cells[column]));
    const points = [[0, intercept, error], ...network.subsets];
    const end = d3.max(points, ([ratio]) => ratio) + 0.2;
    const fit = [[0, intercept], [end, intercept + end * Number(network.slope)]];
    const heights = [...points.flatMap(([, mean, bar]) => [mean - bar, mean + bar]), fit[1][1], e - jackknife, e + jackknife];
    const { marks, x, y, note } = plot("#subsampling", [-0.2, end], d3.extent(heights), "N / n, for subsets of n out of N solutions", "mean E of the subsets");
    marks.append("rect").attr("x", x(-0.2)).attr("width", x(end) - x(-0.2))
      .attr("y", y(e + jackknife)).attr("height", y(e - jackknife) - y(e + jackknife)).attr("fill", "#d6e6f5");
    const line = d3.line(([a]) => x(a), ([, b]) => y(b));
    marks.append("path").attr("d", line(fit)).attr("stroke", VERMILION);
    const each = marks.selectAll("g").data(points).join("g").attr("color", ([ratio]) => (ratio === 0 ? VERMILION : BLUE));
    each.append("path").attr("d", ([ratio, mean, bar]) => line([[ratio, mean - bar], [ratio, mean + bar]])).attr("stroke", "currentColor");
    each.append("circle").attr("cx", ([ratio]) => x(ratio)).attr("cy", ([, mean]) => y(mean)).attr("r", 3.5).attr("fill", "currentColor");
    note(`band: ${network.estimate} (jackknife)`);
    d3.select("#subsampling").append("p").attr("class", "aside").text(`The paper's method extrapolates to ${intercept.toFixed(4)} ± ${error.toFixed(4)}. `
      + "That error shrinks as more subsets are drawn, so trust the jackknife's.");
  }

  /** On an axis linear in √G, with the density per unit of √G, narrow and wide modes both show. */
  function showDistributions(reporter, inputs) {
    const right = d3.max(inputs.flat(), ([mean, sd]) => Math.min(mean + 4 * sd, 3 * mean + 10));
    const density = (modes, g) => 2 * Math.sqrt(g) * d3.mean(modes, ([mean, sd]) => Math.exp(-(((g - mean) / sd) ** 2) / 2) / (sd * Math.sqrt(2 * Math.PI)));
    const curves = inputs.map((modes) => {
      const grid = modes.flatMap(([mean, sd]) => {
        const ends = [Math.max(0, mean - 4 * sd), Math.min(right, mean + 4 * sd)].map(Math.sqrt);
        return d3.quantize(d3.interpolateNumber(...ends), 81).map((root) => root * root);
      });
      return d3.sort(grid).map((g) => [g, density(modes, g)]);
    });
    const { marks, x, y } = plot("#distributions", [0, right], [0, d3.max(curves.flat(), ([, p]) => p)],
      `reporter ${reporter} (molecules, square-root axis)`, `P(√${reporter} | input)`, { xScale: d3.scaleSqrt() });
    marks.selectAll("path").data(curves).join("path").attr("d", d3.line(([g]) => x(g), ([, p]) => y(p)))
      .attr("fill", "none").attr("stroke", (_, i) => data.colours[i % data.colours.length]).attr("stroke-width", 1.8)
      .attr("stroke-dasharray", (_, i) => (i < data.colours.length ? null : "5 3"));
    let last = -Infinity;
    const peaks = curves.map((curve, i) => [...d3.greatest(curve, ([, p]) => p), i + 1]);
    for (const [g, p, input] of d3.sort(peaks, ([at]) => at)) {
      last = Math.max(last + (curves.length > 9 ? 16 : 9), x(g));
      marks.append("text").attr("x", last).attr("y", y(p) - 5).attr("text-anchor", "middle").text(input);
    }
  }

  function showSolution(network, [, ranks, stop, onFold, summary, parameters, inputs]) {
    const [information, objective, minCount] = numbers(summary);
    d3.select("#solution-facts").text(`Function ${network.functions[ranks][0]} (ranks ${ranks}); information ${brief(information)} bits; objective ${brief(objective)}; `
      + `lowest copy number ${brief(minCount)}; ${stop}${onFold ? "; at a fold bifurcation" : ""}.`);
    const list = d3.select("#parameters").html(null).classed("long", network.parameters.some((name) => name.length > 4));
    numbers(parameters).forEach((value, k) => {
      list.append("dt").text(network.parameters[k]);
      list.append("dd").text(brief(value));
    });
    showDistributions(network.reporter, inputs.map(numbers).map((modes) => d3.range(0, modes.length, 2).map((k) => modes.slice(k, k + 2))));
  }

  function showNetwork(network) {
    d3.selectAll("#networks tbody tr").classed("picked", (row) => row === network);
    const listed = network.solutions.length < network.standing ? `, of which the first ${network.solutions.length} are listed` : "";
    d3.select("#network-name").text(`${network.cells.network}: ${network.standing} solutions${Number(network.cells.refuted) > 0 ? " not refuted" : ""}${listed}`);
    d3.select("#network-estimate").text(network.cells.E_error === "" ? network.estimate : `${network.estimate} (jackknife standard error)`);
    d3.select("#inputs").text(`Inputs: ${network.inputs.map((name, i) => `${i + 1} ${name}`).join(", ")}.`);
    showFunctions(network);
    showDensity(network);
    showSubsampling(network);
    d3.select("#solution-view").property("hidden", network.solutions.length === 0);
    d3.select("#solution").html(null).on("change", (event) => showSolution(network, network.solutions[event.target.selectedIndex]))
      .selectAll("option").data(network.solutions).join("option")
      .text(([start, ranks, , , summary]) => `start ${start}: ${network.functions[ranks][0]}, ${numbers(summary)[0].toFixed(2)} bits`);
    if (network.solutions.length > 0) showSolution(network, network.solutions[0]);
  }

  /** Empty cells come last in either direction. */
  function sortBy(column, descending) {
    const key = (network) => (isNumber(network.cells[column]) ? Number(network.cells[column]) : network.cells[column]);
    const order = descending ? d3.descending : d3.ascending;
    d3.selectAll("#networks tbody tr").sort((a, b) => (key(a) === "") - (key(b) === "") || order(key(a), key(b)) || 0);
    d3.selectAll("#networks thead th").attr("aria-sort", (name) => (name !== column ? null : descending ? "descending" : "ascending"));
  }

  d3.select("#networks thead").append("tr").selectAll("th").data(data.columns).join("th")
    .on("click", (event, column) => sortBy(column, event.currentTarget.getAttribute("aria-sort") === "ascending"))
    .append("button").text((column) => column);
  const rows = d3.select("#networks tbody").selectAll("tr").data(data.networks).join("tr").on("click", (_, network) => showNetwork(network));
  rows.append("th").attr("scope", "row").append("button").text((network) => network.cells.network);
  rows.selectAll("td").data((network) => data.columns.slice(1).map((column) => network.cells[column])).join("td").text(shown);
  sortBy("E", true);
  showNetwork(d3.select("#networks tbody tr").datum());
})();
