// The sections of the report.

const data = JSON.parse(document.getElementById("data").textContent);
const paragraph = text => (text ? make("p", {}, text) : null);

function verdict({ cells, met, unmet, ...statuses }) {
  const errors = statuses["bad-input"] + statuses.fault;
  const parts = [`${count(cells)} ${cells === 1 ? "cell" : "cells"}`];
  if (met + unmet > 0) parts.push(`${count(met)} of ${count(met + unmet)} expectations met`);
  if (statuses.unknown > 0) parts.push(`${count(statuses.unknown)} unknown`);
  if (errors > 0) parts.push(`${count(errors)} with bad input or a fault`);
  const counts = data.steps.some(step => step.rows.some(row => row[0]));
  return make("p", { id: "verdict", class: counts ? "bad" : "good" }, parts.join(", "));
}

function overview() {
  const keys = Object.keys(data.tally).filter(key => data.tally[key] > 0);
  const rows = data.steps.map((step, i) => ({
    cells: [step.name, step.command, ...keys.map(key => String(step.tally[key] || ""))],
    counts: step.rows.some(row => row[0]),
    link: `#step-${i + 1}`,
  }));
  return make("section", { id: "overview" }, new Table(["step", "command", ...keys], rows).element);
}

function witnesses() {
  const rows = data.steps.flatMap((step, i) => {
    const cell = (row, name) => (step.columns.includes(name) ? row[2 + step.columns.indexOf(name)] ?? "" : "");
    const setting = row => cell(row, "theory") || cell(row, "--over") || cell(row, "--in");
    return step.rows.filter(row => cell(row, "witness")).map(row => ({
      cells: [step.name, cell(row, "subject"), setting(row), cell(row, "verdict"), cell(row, "witness")],
      detail: row[1],
      link: `#step-${i + 1}`,
    }));
  });
  if (rows.length === 0) return null;
  return make("section", { id: "witnesses" }, make("h2", {}, "Witnesses"),
    make("p", { class: "faint" }, "Each has been replayed. Open a row for the command that replays it."),
    new Table(["step", "subject", "over", "verdict", "witness"], rows).element);
}

function comparisons(all) {
  if (all.length === 0) return null;
  const view = make("div", { class: "comparison" });
  const show = comparison => {
    const rows = comparison.rows.map(cells => ({ cells }));
    view.replaceChildren(make("div", {}, chart(comparison),
      new Table([comparison.field, ...comparison.series], rows, comparison.means).element,
      paragraph(comparison.cut ? "The rest is in results.csv." : "")));
  };
  const choice = make("select", { onchange: () => show(all[choice.selectedIndex]) }, all.map(each => make("option", {}, each.field)));
  show(all[0]);
  return make("div", {}, all.length > 1 ? make("label", { class: "controls" }, "Compare by", choice) : null, view);
}

/** Whether a field only repeats an option or the subject. */
function isEcho(step, i) {
  const name = step.columns[i];
  const asked = ({ meadow: ["--in", "subject"], theory: ["--over"] }[name] ?? ["--" + name]).map(other => step.columns.indexOf(other));
  return name !== "registers" && asked.some(j => j >= 0 && step.rows.every(row => row[2 + i] === row[2 + j]));
}

/** Columns in the order: which cell, how it ended, its short fields, its long ones, and what was expected. */
function answers(step) {
  const group = name => ["case", "subject", "--", "status", "expectation"].indexOf(name.startsWith("--") ? "--" : name);
  const isLong = i => step.columns[i] !== "witness" && step.rows.slice(0, 200).some(row => (row[2 + i] ?? "").length > 30);
  const place = i => (group(step.columns[i]) >= 0 ? group(step.columns[i]) : step.columns[i] === "expected" ? 7 : isLong(i) ? 6 : 5);
  const order = step.columns.map((_, i) => i).filter(i => !isEcho(step, i)).sort((i, j) => place(i) - place(j));
  const rows = step.rows.map(row => ({ counts: row[0], detail: row[1], cells: order.map(i => row[2 + i] ?? "") }));
  return make("div", { class: "answers" }, new Table(order.map(i => step.columns[i]), rows).element);
}

function stepSection(step, i) {
  return make("section", { id: `step-${i + 1}` },
    make("h2", {}, step.name, " ", make("small", {}, step.name === step.command ? "" : step.command)),
    paragraph(step.description), comparisons(step.comparisons), answers(step),
    paragraph(step.omitted ? `${count(step.omitted)} more rows are in results.csv.` : ""));
}

function programs() {
  if (data.programs.length === 0) return null;
  const cards = data.programs.map(program => make("article", {}, make("h3", {}, program.label), make("pre", {}, program.text),
    program.picture ? picture(program.picture, `The thread of ${program.label}`) : null));
  return make("section", { id: "programs" }, make("h2", {}, "Programs and their threads"), make("div", { class: "gallery" }, cards));
}

function provenance() {
  const { meadowbench, build, java, seed, inputs, plugins, names } = data.header;
  const files = Object.entries({ ...inputs, ...plugins }).map(cells => ({ cells }));
  const options = name => Object.entries(name.options).map(pair => pair.join(": ")).join(", ");
  return make("section", { id: "provenance" }, make("h2", {}, "To repeat it"),
    paragraph(`Meadowbench ${meadowbench} (build ${build}) on Java ${java}, with the seed ${seed}.`),
    names.map(name => paragraph(`The ${name.kind} ${name.name} is ${name.provider} {${options(name)}}.`)),
    new Table(["file", "SHA-256"], files).element);
}

function contents(sections) {
  const links = sections.filter(section => section).map(section => make("a", { href: "#" + section.id }, section.firstChild.textContent));
  return make("nav", { class: "controls" }, links);
}

document.title = data.title;
const [found, gallery, repeat] = [witnesses(), programs(), provenance()];
document.querySelector("main").append(make("div", {},
  make("h1", {}, data.title), paragraph(data.description), verdict(data.tally), overview(), contents([found, gallery, repeat]),
  data.steps.map(stepSection), found, gallery, repeat));
