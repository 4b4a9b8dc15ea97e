"use strict";
// Renders the report that is embedded in the page as JSON, and filters its findings.
// Text from input files is only ever set through textContent, so markup in it is not interpreted.
const PAGE_SIZE = 200;
const byId = (id) => document.getElementById(id);
const report = JSON.parse(byId("data").textContent);
const findings = [];
for (let cell = 0; cell < report.cells.length; ) {
  const finding = {};
  for (const field of report.fields) finding[field] = report.values[report.cells[cell++]];
  findings.push(finding);
}
const formatCount = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;
let matching = [];

function add(parent, tag, className = "", text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.className = className;
  element.textContent = text;
  return element;
}

function languageName(tag) {
  try {
    return new Intl.DisplayNames(["en"], { type: "language" }).of(tag);
  } catch {
    return tag;
  }
}

function showCoverage() {
  const locales = new Map();
  for (const { locale, translated, total } of report.coverage) {
    const sum = locales.get(locale) ?? { translated: 0, total: 0 };
    locales.set(locale, { translated: sum.translated + translated, total: sum.total + total });
  }
  for (const [tag, { translated, total }] of [...locales].sort(([a], [b]) => (a < b ? -1 : 1))) {
    // The percentage is rounded down, so that 100% means complete.
    const percent = total === 0 ? 100 : Math.floor((100 * translated) / total);
    const card = add(byId("coverage"), "button", "locale");
    card.value = tag;
    card.title = languageName(tag);
    add(card, "strong", "", tag);
    add(card, "span", "share", `${percent}%`);
    const level = percent >= 95 ? "" : percent >= 60 ? "part" : "little";
    add(add(card, "span", "bar"), "span", level).style.width = `${percent}%`;
    add(card, "small", "", `${translated}/${total} ${languageName(tag)}`);
    card.onclick = () => {
      byId("locale").value = byId("locale").value === tag ? "" : tag;
      filter();
    };
  }
  byId("coverage-section").hidden = locales.size === 0;
}

function showRules() {
  let list;
  report.rules.forEach(({ id, count, harm }, index) => {
    if (harm !== report.rules[index - 1]?.harm) {
      list = add(byId("rules"), "p", "", `${index === 0 ? "First fix" : "Then"} ${harm}: `);
    }
    add(list, "button", "", `${id} ${count.toLocaleString("en")}`).onclick = () => {
      byId("rule").value = byId("rule").value === id ? "" : id;
      filter();
    };
  });
  for (const note of report.notes) add(byId("rules"), "p", "note", `Note: ${note}`);
}

function addFilterOptions(field, values) {
  const counts = new Map(values.map((value) => [value, 0]));
  for (const { [field]: value } of findings.filter((finding) => finding[field])) {
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  for (const value of [...counts.keys()].sort()) {
    add(byId(field), "option", "", `${value} (${counts.get(value)})`).value = value;
  }
}

function addText(row, text, locale) {
  const cell = add(row, "td", text ? "text" : "none", text || "");
  cell.dir = "auto";
  if (text && locale) cell.lang = locale;
}

function addRow(finding) {
  const row = add(byId("findings"), "tr");
  const kind = add(row, "td");
  const locale = finding.locale ? ` · ${finding.locale}` : "";
  add(kind, "div", `severity ${finding.severity}`, finding.severity + locale);
  add(kind, "div", "rule", finding.rule);
  const details = add(row, "td");
  add(details, "div", "message", finding.message);
  add(details, "div", "fix", finding.fix);
  if (finding.file) add(details, "div", "place", `${finding.file}:${finding.line}:${finding.column}`);
  addText(row, finding.base);
  addText(row, finding.translation, finding.locale);
}

function showMore() {
  const shown = byId("findings").childElementCount;
  matching.slice(shown, shown + PAGE_SIZE).forEach(addRow);
  byId("more").hidden = shown + PAGE_SIZE >= matching.length;
}

function filter() {
  const [locale, rule] = [byId("locale").value, byId("rule").value];
  const words = byId("search").value.toLowerCase();
  const matchesSearch = (f) =>
    !words || (f.searched ??= [f.message, f.base, f.translation, f.file].join("\n").toLowerCase()).includes(words);
  matching = findings.filter((f) => (!locale || f.locale === locale) && (!rule || f.rule === rule) && matchesSearch(f));
  for (const card of byId("coverage").children) card.setAttribute("aria-pressed", card.value === locale);
  byId("count").textContent = formatCount(matching.length, "finding");
  byId("table").hidden = matching.length === 0;
  byId("findings").replaceChildren();
  showMore();
}

byId("summary").textContent = `${formatCount(report.errors, "error")}, ${formatCount(report.warnings, "warning")}`;
showRules();
showCoverage();
addFilterOptions("locale", report.coverage.map((each) => each.locale));
addFilterOptions("rule", []);
byId("filters").addEventListener("input", filter);
byId("more").onclick = showMore;
filter();
