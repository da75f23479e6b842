"use strict";
const byId = id => document.getElementById(id);

function filter(items, isWanted, output) {
  let count = 0;
  for (const item of items) {
    item.hidden = !isWanted(item);
    count += item.hidden ? 0 : 1;
  }
  output.textContent = count === items.length ? "" : `${count} of ${items.length} match`;
}

for (const form of document.querySelectorAll(".filters")) {
  form.hidden = false;
  form.addEventListener("submit", event => event.preventDefault());
}

byId("team")?.form.addEventListener("change", () => {
  const team = byId("team").value;
  const check = byId("check").value;
  filter(
    document.querySelectorAll(".finding"),
    ({dataset}) => (!team || dataset.teams.split(" ").includes(team)) && (!check || dataset.check === check),
    byId("matching"));
});

byId("search")?.addEventListener("input", () => {
  const text = byId("search").value.toLowerCase();
  filter(document.querySelectorAll("#rules tbody tr"), row => row.textContent.toLowerCase().includes(text), byId("found"));
});

for (const link of document.querySelectorAll("a[data-finding]")) {
  link.addEventListener("click", () => {
    for (const row of document.querySelectorAll(".sheet tbody tr")) {
      row.classList.toggle("chosen", row.dataset.findings.split(" ").includes(link.dataset.finding));
    }
  });
}

for (const link of document.querySelectorAll("main a[href^='#']:not([href^='#try'])")) {
  link.addEventListener("click", () => Object.assign(byId(link.hash.slice(1)), {open: true, hidden: false}));
}
