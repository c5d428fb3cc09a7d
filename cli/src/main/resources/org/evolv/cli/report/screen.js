// Sorts and filters the table of topologies. Users' names enter the page only as text.
(() => {
  "use strict";
  const PAGE = 50;
  const data = JSON.parse(document.getElementById("screen").textContent);
  const table = document.getElementById("topologies");
  const more = document.getElementById("more");
  const isOpen = (slot) => slot.optional || slot.edges.length > 1;
  const open = data.slots.filter(isOpen);
  const names = ["rank", "topology", ...data.columns];
  const rows = data.rows.map(([choices, ...cells], place) => ({ choices, cells: [place + 1, "", ...cells] }));
  let sorted = { column: 0, sign: 1 };
  let limit = PAGE;

  function add(parent, tag, text = "") {
    const child = parent.appendChild(document.createElement(tag));
    child.textContent = text;
    return child;
  }

  // A line may break between two edges, but not within one.
  function spell(row, cell) {
    data.slots
      .map((slot) => slot.edges[isOpen(slot) ? row.choices[open.indexOf(slot)] - 1 : 0])
      .filter((edge) => edge !== undefined)
      .forEach((edge, k) => {
        if (k > 0) cell.append(", ");
        add(cell, "span", edge);
      });
  }

  // Each option's value lists the digits that it lets through.
  const filters = open.map((slot) => {
    const select = add(add(document.getElementById("filters"), "label", `${slot.label} `), "select");
    const options = [["any", "012"], ...slot.edges.map((edge, k) => [edge, `${k + 1}`])];
    if (slot.optional && slot.edges.length > 1) options.push(["either sign", "12"]);
    if (slot.optional) options.push(["absent", "0"]);
    options.forEach(([text, digits]) => select.add(new Option(text, digits)));
    select.addEventListener("change", () => show(PAGE));
    return select;
  });

  // A topology without a value comes last, in either direction.
  function compare(a, b) {
    const [x, y] = [a.cells[sorted.column], b.cells[sorted.column]];
    return (x === "") - (y === "") || sorted.sign * (x - y) || a.cells[0] - b.cells[0];
  }

  const heads = names.map((name, column) => {
    const head = add(table.tHead.rows[0], "th", name === "topology" ? name : "");
    if (name !== "topology") {
      add(head, "button", name).addEventListener("click", () => {
        const first = ["rank", "number", "edges"].includes(name) ? 1 : -1;
        sorted = { column, sign: sorted.column === column ? -sorted.sign : first };
        show(PAGE);
      });
    }
    return head;
  });

  function show(count) {
    limit = count;
    const wanted = filters.map((select) => select.value);
    const kept = rows.filter((row) => wanted.every((digits, k) => digits.includes(row.choices[k]))).sort(compare);
    table.tBodies[0].replaceChildren();
    for (const row of kept.slice(0, limit)) {
      const line = add(table.tBodies[0], "tr");
      row.cells.forEach((cell) => add(line, "td", cell));
      spell(row, line.cells[names.indexOf("topology")]);
    }
    heads.forEach((head, column) =>
      head.setAttribute("aria-sort", column !== sorted.column ? "none" : sorted.sign > 0 ? "ascending" : "descending"));
    const whole = (number) => number.toLocaleString("en");
    document.getElementById("shown").textContent =
      `${whole(kept.length)} of ${whole(rows.length)} match${kept.length > limit ? `; the first ${whole(limit)} are shown` : ""}.`;
    more.hidden = kept.length <= limit;
  }

  more.addEventListener("click", () => show(4 * limit));
  show(PAGE);
})();
