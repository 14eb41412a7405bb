"use strict";

const collator = new Intl.Collator("en", { numeric: true });

// A cell with no number sorts last in both directions.
function compareCells(first, second, numeric, sign) {
  if (!numeric) return sign * collator.compare(first.textContent, second.textContent);
  const [a, b] = [first.dataset.v, second.dataset.v];
  if (a === undefined || b === undefined) return (a === undefined) - (b === undefined);
  return sign * (Number(a) - Number(b));
}

function sortByColumn(header) {
  const ascending = header.getAttribute("aria-sort") !== "ascending";
  for (const other of header.parentElement.cells) other.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", ascending ? "ascending" : "descending");
  const body = header.closest("table").tBodies[0];
  const column = header.cellIndex;
  const numeric = header.classList.contains("n");
  const rows = [...body.rows];
  rows.sort((a, b) => compareCells(a.cells[column], b.cells[column], numeric, ascending ? 1 : -1));
  body.replaceChildren();
  for (const row of rows) body.append(row);
}

document.addEventListener("click", ({ target }) => {
  const header = target.closest("th:not(.group)");
  if (header) sortByColumn(header);
});
