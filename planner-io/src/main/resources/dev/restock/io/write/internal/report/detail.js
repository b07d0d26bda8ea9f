// One item: its rule, its figures and its charts.
const IN_TITLE = ["item", "description", "location"];
const IN_NOTICE = ["remark", "note"];

function factList(pairs) {
  const isWide = ([name, , kind]) => kind === "PROSE" || name === "expedite";
  const facts = pairs
    .filter(([[name], value]) => value != null && !IN_TITLE.includes(name) && !IN_NOTICE.includes(name))
    .sort((a, b) => isWide(a[0]) - isWide(b[0]))
    .map(([column, value]) =>
      element(
        "div",
        { className: isWide(column) ? "wide" : "" },
        element("dt", {}, column[1]),
        element("dd", {}, show(column[2], value)),
      ),
    );
  return element("dl", { className: "facts" }, ...facts);
}

function costTable(costs) {
  const largest = Math.max(...Object.values(costs).map(Math.abs));
  const rows = Object.entries(costs).map(([part, amount]) => {
    const bar = element("div");
    bar.style.width = `${(100 * Math.abs(amount)) / largest}%`;
    return element(
      "tr",
      {},
      element("td", {}, part),
      element("td", { className: "number" }, show("MONEY", amount)),
      element("td", { className: "share" }, bar),
    );
  });
  return element("table", {}, element("tbody", {}, ...rows));
}

function smallTable(headings, numeric, rows) {
  const line = (tag, cells) =>
    element("tr", {}, ...cells.map((cell, i) => element(tag, { className: numeric[i] ? "number" : "words" }, cell)));
  const body = element("tbody", {}, ...rows.map((cells) => line("td", cells)));
  return element("div", { className: "scroll" }, element("table", {}, element("thead", {}, line("th", headings)), body));
}

function addCharts(charts, detail) {
  const figure = (title, text, ...content) => {
    const target = element("div", {}, ...content);
    charts.append(element("figure", {}, element("h3", {}, title), element("p", {}, text), target));
    return target;
  };
  if (detail.projection) {
    drawProjection(figure("Projected stock", "Units each day, with their range. Bars are deliveries."), detail);
  }
  if (detail.forecast && data.labels.length > 0) {
    const text = `Units each ${data.period}. Eight in ten should fall between low and high.`;
    drawHistory(figure("Sales and forecast", text), detail);
  } else if (detail.history) {
    drawHistory(figure("Sales", `Units sold each ${data.period}.`), detail);
  }
  if (detail.stock) {
    const text = detail.rule
      ? "Had today's rule been followed through the whole history."
      : "Under Restock's plans, in the held-out periods.";
    drawStock(figure("Replayed stock", text), detail);
  }
  if (detail.mixture && (detail.history || detail.sample?.length > 0)) {
    drawHistogram(figure("Distribution of demand", "How often each amount sold, and the fitted curves."), detail);
  }
  if (detail.leadTimes) {
    const title = detail.costs ? "Cost against lead time" : "Stock against lead time";
    drawLeadTimes(figure(title, "The best policy at each lead time that can be bought."), detail);
  }
  if (detail.costs) {
    figure("Cost parts", "Expected cost a year.", costTable(detail.costs));
  }
  for (const [title, ...table] of detail.tables ?? []) {
    figure(title, "", smallTable(...table));
  }
}

function showItem(target, index) {
  const detail = data.details[index];
  const pairs = data.columns.map((column, i) => [column, data.rows[index][i]]);
  pairs.push(...(detail?.facts ?? []).map((value, i) => [data.facts[i], value]));
  const title = pairs.filter(([[name], value]) => IN_TITLE.includes(name) && value != null).map(([, value]) => value);
  target.replaceChildren(element("h2", {}, title.join(" \u00b7 ") || (data.rows.length > 1 ? `Row ${index + 1}` : "")));
  if (detail?.rule) {
    const [lot, point] = detail.rule.map((units) => element("strong", {}, show("QUANTITY", units)));
    const rule = ["Order ", lot, " whenever stock on hand and on order, less backorders, is ", point, " or less."];
    target.append(element("p", { className: "rule" }, ...rule));
  }
  // A note says in full what a remark says in brief.
  const notice = pairs.findLast(([[name], value]) => IN_NOTICE.includes(name) && value != null);
  if (notice) {
    target.append(element("p", { className: "notice" }, notice[1]));
  }
  target.append(factList(pairs));
  if (detail) {
    addCharts(target.appendChild(element("div", { className: "charts" })), detail);
  } else {
    target.append(element("p", { className: "notice" }, byId("limits").textContent));
  }
}

function openItem(index) {
  byId("detail").showModal();
  showItem(byId("detail-body"), index);
  byId("detail").scrollTop = 0;
}

byId("close").onclick = () => byId("detail").close();
byId("detail").onclick = (event) => {
  const box = byId("detail").getBoundingClientRect();
  const outside = event.clientX < box.left || event.clientX > box.right || event.clientY < box.top || event.clientY > box.bottom;
  if (event.target === byId("detail") && outside) {
    byId("detail").close();
  }
};
for (const button of document.querySelectorAll("[data-row]")) {
  button.onclick = () => openItem(Number(button.dataset.row));
}
if (byId("print")) {
  byId("print").onclick = () => window.print();
}
if (byId("single")) {
  showItem(byId("single"), 0);
}
