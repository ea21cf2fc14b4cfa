const body = document.querySelector("tbody");
const heads = [...document.querySelectorAll("th")];

document.querySelector("input").addEventListener("input", (event) => {
  const words = event.target.value.toLowerCase().split(/\s+/);
  for (const row of body.rows) {
    const section = document.querySelector(row.querySelector("a").hash);
    const text = (row.textContent + section.textContent).toLowerCase();
    row.hidden = section.hidden = !words.every((word) => text.includes(word));
  }
});

heads.forEach((head, column) => head.addEventListener("click", () => {
  const sign = head.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  heads.forEach((other) => other.removeAttribute("aria-sort"));
  head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const order = (a, b) => "rank" in a.dataset
    ? a.dataset.rank - b.dataset.rank
    : a.textContent.localeCompare(b.textContent);
  [...body.rows]
    .sort((a, b) => sign * order(a.cells[column], b.cells[column]))
    .forEach((row) => body.append(row));
}));
