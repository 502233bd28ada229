"use strict";
// The page is complete without this. It adds the filters, the comparison of a pair, and the print buttons.
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const byId = (id) => document.getElementById(id);

function filter() {
  const words = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  const [harm, language] = [byId("harm").value, byId("language").value];
  const rows = all("[data-words]");
  for (const row of rows) {
    row.hidden = !(
      words.every((word) => row.dataset.words.includes(word)) &&
      (!harm || row.dataset.harm === harm) &&
      (!language || row.dataset.language === language)
    );
  }
  for (const spec of all(".spec")) spec.hidden = !spec.querySelector("[data-words]:not([hidden])");
  const count = (some) => new Set(some.map((row) => row.dataset.name)).size;
  const matching = `${count(rows.filter((row) => !row.hidden))} of ${count(rows)} implementations match.`;
  byId("matches").textContent = words.length || harm || language ? matching : "";
}

/** Show the smallest input of each kind on which the chosen two part. The inputs come smallest first. */
function compare(form) {
  const chosen = all("select", form).map((select) => select.selectedOptions[0]);
  const output = form.querySelector("output");
  output.replaceChildren();
  if (!chosen[0].value) return;
  const line = (tag, text) => output.append(Object.assign(document.createElement(tag), { textContent: text }));
  const parted = JSON.parse(form.dataset.inputs)
    .map(([input, answers, sides]) => [input, chosen.map((option) => answers[sides[option.value]])])
    .filter(([, [one, other]]) => one && other && one !== other);
  const kinds = [
    ["value value", "Both accept, with different bytes", "No input was found that both accept with different bytes."],
    ["reject value", "One accepts and one rejects", "No input was found that one accepts and the other rejects."],
  ];
  for (const [kind, heading, otherwise] of kinds) {
    const found = parted.find(([, answers]) => answers.map(([each]) => each).sort().join(" ") === kind);
    line(found ? "b" : "span", found ? heading : otherwise);
    if (found) line("code", [found[0], ...chosen.map((option, at) => `  ${option.text}: ${found[1][at][1]}`)].join("\n"));
  }
}

for (const form of all("form")) {
  form.hidden = false;
  form.addEventListener("input", () => (form.id === "filters" ? filter() : compare(form)));
  form.addEventListener("submit", (event) => event.preventDefault());
}
for (const button of all(".print")) {
  button.hidden = false;
  button.addEventListener("click", () => print());
}
