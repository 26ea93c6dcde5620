const body = document.querySelector("#members tbody");
const search = document.getElementById("search");
const wanted = document.getElementById("status");
const headings = [...document.querySelectorAll("#members th")];
const alphabet = new Intl.Collator(document.documentElement.lang, { numeric: true });

function filter() {
  const words = search.value.toLowerCase().split(/\s+/);
  for (const row of body.rows) {
    const text = row.textContent.toLowerCase();
    row.hidden = !words.every((word) => text.includes(word)) || ![row.dataset.status, ""].includes(wanted.value);
  }
}

function sort(column) {
  const direction = headings[column].ariaSort === "ascending" ? -1 : 1;
  headings.forEach((heading) => heading.removeAttribute("aria-sort"));
  headings[column].ariaSort = direction > 0 ? "ascending" : "descending";
  const order = (a, b) =>
    "number" in a.dataset ? a.dataset.number - b.dataset.number : alphabet.compare(a.textContent, b.textContent);
  body.append(...[...body.rows].sort((a, b) => direction * order(a.cells[column], b.cells[column])));
}

document.getElementById("filters").hidden = false;
search.addEventListener("input", filter);
wanted.addEventListener("input", filter);
headings.forEach((heading, column) => heading.querySelector("button")?.addEventListener("click", () => sort(column)));
