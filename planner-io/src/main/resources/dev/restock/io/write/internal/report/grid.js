// The table of all items. Only one page of it is ever in the document.
function startGrid() {
  const PAGE_ROWS = 25;
  const ALL = "All";
  const subsets = { [ALL]: data.rows.map((row, index) => index), ...data.filters };
  const collator = new Intl.Collator("en", { numeric: true });
  const view = { filter: ALL, column: -1, descending: false, first: 0, sorted: subsets[ALL], rows: subsets[ALL] };
  let searchable;

  function sort() {
    view.sorted = subsets[view.filter];
    if (view.column >= 0) {
      const numeric = isNumeric(data.columns[view.column][2]);
      const compare = numeric ? (a, b) => a - b : collator.compare;
      const sign = view.descending ? -1 : 1;
      const keys = data.rows.map((row) => row[view.column]);
      // Empty cells come last either way.
      view.sorted = [...view.sorted].sort((a, b) =>
        keys[a] == null || keys[b] == null ? (keys[a] == null) - (keys[b] == null) : sign * compare(keys[a], keys[b]),
      );
    }
    search();
  }

  function search() {
    const words = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
    if (words.length > 0) {
      searchable ??= data.rows.map((row) => row.filter((cell) => typeof cell === "string").join("\n").toLowerCase());
    }
    view.rows = view.sorted.filter((index) => words.every((word) => searchable[index].includes(word)));
    turnTo(0);
  }

  function tableRow(index) {
    const cells = data.columns.map(([, , kind], i) => {
      const text = show(kind, data.rows[index][i]);
      const content = i === 0 ? element("button", { className: "link" }, text || "(no code)") : text;
      return element("td", isNumeric(kind) ? { className: "number" } : { className: kind, title: text }, content);
    });
    return element("tr", { onclick: () => openItem(index) }, ...cells);
  }

  function turnTo(first) {
    view.first = first;
    const page = view.rows.slice(first, first + PAGE_ROWS);
    byId("grid").tBodies[0].replaceChildren(...page.map(tableRow));
    byId("count").textContent =
      page.length === 0
        ? "No item matches."
        : `${formats.whole(first + 1)} to ${formats.whole(first + page.length)} of ${formats.whole(view.rows.length)}`;
    byId("previous").disabled = first === 0;
    byId("next").disabled = first + PAGE_ROWS >= view.rows.length;
  }

  function sortBy(column) {
    view.descending = column === view.column ? !view.descending : isNumeric(data.columns[column][2]);
    view.column = column;
    headers.forEach((header) => header.removeAttribute("aria-sort"));
    headers[column].setAttribute("aria-sort", view.descending ? "descending" : "ascending");
    sort();
  }

  function filterBy(label) {
    view.filter = label;
    chips.forEach((chip) => chip.setAttribute("aria-pressed", chip.value === label));
    sort();
  }

  const headers = data.columns.map(([, heading, kind], i) =>
    element("th", { className: isNumeric(kind) ? "number" : "", onclick: () => sortBy(i) }, element("button", {}, heading)),
  );
  const chips = Object.entries(subsets)
    .filter(([, rows]) => rows.length > 0)
    .map(([label, rows]) =>
      element("button", { value: label, onclick: () => filterBy(label) }, `${label} (${formats.whole(rows.length)})`),
    );
  byId("grid").tHead.append(element("tr", {}, ...headers));
  byId("filters").append(...(chips.length > 1 ? chips : []));
  byId("search").oninput = search;
  byId("previous").onclick = () => turnTo(view.first - PAGE_ROWS);
  byId("next").onclick = () => turnTo(view.first + PAGE_ROWS);
  for (const button of document.querySelectorAll("[data-filter]")) {
    button.onclick = () => {
      byId("search").value = "";
      filterBy(button.dataset.filter);
      byId("items").scrollIntoView();
    };
  }
  filterBy(ALL);
}

if (byId("grid")) {
  startGrid();
}
