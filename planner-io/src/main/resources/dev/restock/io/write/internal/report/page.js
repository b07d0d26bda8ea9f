// What the other scripts share. Text from the data only ever becomes a text node, never markup.
const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const formats = Object.fromEntries(
  Object.entries({
    whole: { maximumFractionDigits: 0 },
    units: { maximumFractionDigits: 2 },
    money: { minimumFractionDigits: 2, maximumFractionDigits: 2 },
    small: { maximumSignificantDigits: 2 },
    digits: { maximumSignificantDigits: 5 },
    share: { style: "percent", minimumFractionDigits: 1, maximumFractionDigits: 1 },
  }).map(([name, options]) => [name, new Intl.NumberFormat("en-US", options).format]),
);

const isNumeric = (kind) => !["TEXT", "NAME", "PROSE", "DATE"].includes(kind);

function show(kind, value) {
  if (typeof value !== "number") {
    return typeof value === "boolean" ? (value ? "yes" : "no") : (value ?? "");
  }
  const size = Math.abs(value);
  switch (kind) {
    case "SHARE":
      return value > 0 && value < 0.0005 ? "<0.1%" : value >= 0.9995 && value < 1 ? ">99.9%" : formats.share(value);
    case "MONEY":
      return formats.money(value);
    case "QUANTITY":
      if (Number.isInteger(value) || size >= 1000 || size < 1e-3) {
        return formats.whole(Math.round(value) + 0);
      }
      return size < 0.1 ? formats.small(value) : formats.money(value);
    default:
      return size >= 10000 ? formats.whole(value) : formats.digits(value);
  }
}
