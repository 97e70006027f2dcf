// Tables that sort, filter and page. Only one page of rows is ever in the document.

const PAGE = 50;
const TONES = { yes: "good", met: "good", unknown: "open", unmet: "bad", "bad-input": "bad", fault: "bad" };

/** An element with attributes and children; a string child is always text. */
function make(tag, attributes = {}, ...children) {
  const drawn = ["svg", "g", "line", "text", "path", "title"].includes(tag);
  const node = drawn ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node[name] = value;
    else if (value !== "") node.setAttribute(name, value);
  }
  node.append(...children.flat().filter(child => child !== null));
  return node;
}

/** As an image, so that nothing in the drawing can act on the page. */
function picture(svg, description) {
  const source = "data:image/svg+xml;charset=utf-8," + encodeURIComponent(svg);
  return make("div", { class: "picture" }, make("img", { src: source, alt: description }));
}

const isPicture = text => /^(<\?xml[^>]*>\s*)?<svg/.test(text);
const count = number => number.toLocaleString("en");

/** The exact value of an integer, a decimal or a fraction, as numerator and denominator; otherwise null. */
function ratio(text) {
  const parts = /^(-?\d+)(?:\.(\d+)|\/([1-9]\d*))?$/.exec(text);
  if (!parts) return null;
  const decimals = parts[2] ?? "";
  return [BigInt(parts[1] + decimals), BigInt(parts[3] ?? 1) * 10n ** BigInt(decimals.length)];
}

/** Ranks the different texts of a column: by value, part by part between commas, with numbers before words. */
function ranks(texts) {
  const words = new Intl.Collator("en", { numeric: true });
  const keyed = [...new Set(texts)].map(text => ({ text, parts: text.split(",").map(part => ratio(part.trim()) ?? part) }));
  const comparePart = (a, b) => {
    if (Array.isArray(a) && Array.isArray(b)) return Math.sign(Number(a[0] * b[1] - b[0] * a[1]));
    return Array.isArray(a) ? -1 : Array.isArray(b) ? 1 : words.compare(a, b);
  };
  keyed.sort((a, b) => {
    for (let i = 0; i < Math.min(a.parts.length, b.parts.length); i++) {
      const order = comparePart(a.parts[i], b.parts[i]);
      if (order !== 0) return order;
    }
    return a.parts.length - b.parts.length;
  });
  return new Map(keyed.map((entry, rank) => [entry.text, rank]));
}

/** Rows are {cells, detail, counts, link}; `counts` marks one that counts against the exit status. */
class Table {
  constructor(columns, rows, footer = []) {
    Object.assign(this, { columns, rows, sorted: rows, shown: rows, page: 0, column: -1, descending: false });
    this.numeric = columns.map((_, i) => rows.slice(0, 500).every(row => /^(-?[\d./]+|\(.*\)|)$/.test(row.cells[i])));
    this.hasDetails = rows.some(row => row.detail);
    this.heads = columns.map((name, i) =>
      make("th", { scope: "col", class: this.numeric[i] ? "number" : "" }, make("button", { onclick: () => this.sort(i) }, name)));
    this.body = make("tbody");
    this.filter = make("input", { type: "search", placeholder: "Filter", "aria-label": "Filter rows", oninput: () => this.select() });
    this.onlyCounting = make("input", { type: "checkbox", onchange: () => this.select() });
    this.position = make("span", { class: "position faint", "aria-live": "polite" });
    this.previous = make("button", { onclick: () => this.turn(-1) }, "Previous");
    this.next = make("button", { onclick: () => this.turn(1) }, "Next");
    const foot = footer.length ? make("tfoot", {}, make("tr", {}, footer.map((text, i) => this.cell(text, i)))) : null;
    const head = make("thead", {}, make("tr", {}, this.hasDetails ? make("th", { "aria-label": "details" }) : null, this.heads));
    this.element = make("div", { class: "table" },
      this.controls(), make("div", { class: "scroll" }, make("table", {}, head, this.body, foot)));
    this.draw();
  }

  controls() {
    if (this.rows.length <= 20) return null;
    const counting = this.rows.some(row => row.counts) ? make("label", {}, this.onlyCounting, " only problems") : null;
    const pager = this.rows.length > PAGE ? [this.previous, this.next] : [];
    return make("div", { class: "controls" }, this.filter, counting, pager, this.position);
  }

  sort(column) {
    this.descending = column === this.column && !this.descending;
    this.column = column;
    const rank = ranks(this.rows.map(row => row.cells[column]));
    const key = text => (text === "" ? rank.size : this.descending ? -rank.get(text) : rank.get(text));
    this.sorted = this.sorted.map(row => [key(row.cells[column]), row]).sort((a, b) => a[0] - b[0]).map(pair => pair[1]);
    this.heads.forEach(head => head.removeAttribute("aria-sort"));
    this.heads[column].setAttribute("aria-sort", this.descending ? "descending" : "ascending");
    this.select();
  }

  select() {
    const words = this.filter.value.toLowerCase().split(/\s+/).filter(word => word);
    const matches = row => words.every(word => (row.haystack ??= row.cells.join(" ").toLowerCase()).includes(word));
    this.shown = this.sorted.filter(row => (row.counts || !this.onlyCounting.checked) && matches(row));
    this.page = 0;
    this.draw();
  }

  turn(pages) {
    this.page += pages;
    this.draw();
  }

  draw() {
    const first = this.page * PAGE;
    const rows = this.shown.slice(first, first + PAGE);
    this.body.replaceChildren(...rows.flatMap(row => this.lines(row)));
    this.position.textContent = rows.length
      ? `${count(first + 1)}–${count(first + rows.length)} of ${count(this.shown.length)}`
      : "no row matches";
    this.previous.disabled = first === 0;
    this.next.disabled = first + PAGE >= this.shown.length;
  }

  lines(row) {
    const line = make("tr", { class: row.counts ? "counts" : "" }, row.cells.map((text, i) => this.cell(text, i)));
    if (row.link) line.firstChild.replaceChildren(make("a", { href: row.link }, row.cells[0]));
    if (!row.detail) {
      if (this.hasDetails) line.prepend(make("td"));
      return [line];
    }
    const content = isPicture(row.detail) ? picture(row.detail, "The thread") : make("pre", {}, row.detail);
    const detail = make("tr", { class: "detail" }, make("td"), make("td", { colspan: this.columns.length }, content));
    const toggle = make("button", { "aria-label": "details", onclick: () => show(detail.hidden) });
    const show = open => {
      detail.hidden = !open;
      toggle.textContent = open ? "▾" : "▸";
      toggle.setAttribute("aria-expanded", open);
    };
    show(Boolean(row.counts) || isPicture(row.detail));
    line.prepend(make("td", {}, toggle));
    return [line, detail];
  }

  cell(text, column) {
    const judged = ["status", "expectation"].includes(this.columns[column]);
    const classes = [this.numeric[column] ? "number" : "", text.length > 44 ? "long" : "", judged ? TONES[text] ?? "" : ""];
    return make("td", { class: classes.join(" ").trim(), title: text.length > 44 ? text : "" }, text);
  }
}

