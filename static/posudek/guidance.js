// What explains the form and the result: help for the field in focus, its dimension, and the working of a check.
const form = document.getElementById("editor");
const summary = document.getElementById("summary");
const hint = document.getElementById("hint");
let opened = null;

function lightDimension() {
  const name = document.activeElement.form === form ? document.activeElement.name : "";
  for (const part of summary.querySelectorAll("[data-dimension]")) part.classList.toggle("lit", part.dataset.dimension === name);
}

function showHelp({ target }) {
  const column = target.closest("td[data-column]")?.dataset.column;
  const help = target.closest(".field")?.querySelector(".help");
  if (column) hint.textContent = target.closest("table").querySelector(`th[data-column="${column}"]`).title;
  else hint.replaceChildren(...(help?.cloneNode(true).childNodes ?? []));
  lightDimension();
}

function showWorking() {
  summary.querySelector("tr.working")?.remove();
  for (const link of summary.querySelectorAll("[data-steps]")) {
    link.setAttribute("aria-expanded", link.dataset.check === opened);
    if (link.dataset.check !== opened) continue;
    const table = Object.assign(document.createElement("table"), { className: "steps" });
    for (const number of link.dataset.steps.split(" ")) {
      const step = document.getElementById(`step-${number}`);
      if (!step) continue;
      const copy = step.cloneNode(true);
      copy.removeAttribute("id");
      if (copy.matches("tr")) table.append(copy);
      else Object.assign(table.insertRow().insertCell(), { colSpan: 3, className: "title" }).append(...copy.childNodes);
    }
    const row = Object.assign(document.createElement("tr"), { className: "working" });
    Object.assign(row.insertCell(), { colSpan: 4 }).append(...earlierSteps(table), table);
    link.closest("tr").after(row);
  }
}

// The check's own section stays in the table; what it builds on is folded above it.
let showsEarlier = false;
function earlierSteps(table) {
  const rows = [...table.rows];
  const earlier = rows.slice(0, Math.max(0, rows.findLastIndex((row) => row.querySelector(".title"))));
  if (earlier.length < 6) return [];
  const folded = Object.assign(document.createElement("details"), { open: showsEarlier });
  const inner = Object.assign(document.createElement("table"), { className: "steps" });
  inner.append(...earlier);
  folded.append(Object.assign(document.createElement("summary"), { textContent: form.dataset.earlier }), inner);
  folded.addEventListener("toggle", () => (showsEarlier = folded.open));
  return [folded];
}

summary.addEventListener("click", (event) => {
  const link = event.target.closest("[data-steps]") ?? event.target.closest("tr")?.querySelector(":scope > td > [data-steps]");
  if (!link) return;
  event.preventDefault();
  opened = opened === link.dataset.check ? null : link.dataset.check;
  showWorking();
  summary.querySelector("tr.working")?.scrollIntoView({ block: "nearest" });
});
form.addEventListener("focusin", showHelp);

// What was unfolded stays so when a preview replaces it. Toggling doesn't bubble, so it is caught on its way down.
const unfolded = new Set();
document.addEventListener("toggle", ({ target }) => target.dataset.fold && unfolded[target.open ? "add" : "delete"](target.dataset.fold), true);

export function explainAgain() {
  for (const part of document.querySelectorAll("[data-fold]")) part.open ||= unfolded.has(part.dataset.fold);
  lightDimension();
  showWorking();
}
explainAgain();
