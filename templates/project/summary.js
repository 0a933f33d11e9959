(() => {
  const table = document.getElementById("members");
  const body = table.tBodies[0];
  const form = document.getElementById("filters");
  const rows = Array.from(body.rows, (row, rank) => ({ row, rank, text: row.textContent.toLowerCase() }));
  const collator = new Intl.Collator("en", { numeric: true });
  const order = (a, b) => (a > b) - (a < b);

  function filter() {
    const words = form.elements.text.value.toLowerCase().trim();
    const verdict = form.elements.verdict.value;
    let shown = 0;
    for (const { row, text } of rows) {
      row.hidden = !(verdict.includes(row.dataset.verdict) && text.includes(words));
      shown += !row.hidden;
    }
    form.elements.count.value = `${shown} of ${rows.length} shown`;
  }

  function sort(header) {
    const kind = header.dataset.sort;
    const first = kind === "text" ? "ascending" : "descending";
    const other = kind === "text" ? "descending" : "ascending";
    const direction = header.getAttribute("aria-sort") === first ? other : first;
    const key = {
      text: ({ row }) => row.cells[header.cellIndex].textContent,
      utilisation: ({ row }) => Number(row.dataset.utilisation),
      verdict: ({ rank }) => -rank,
    }[kind];
    const compare = kind === "text" ? collator.compare : order;
    const sign = direction === "ascending" ? 1 : -1;
    const keyed = rows.map((each) => [key(each), each.row]).sort((a, b) => sign * compare(a[0], b[0]));
    // Emptying the table first spares the browser a search for each row that moves.
    body.replaceChildren();
    for (const [, row] of keyed) body.append(row);
    for (const each of table.tHead.rows[0].cells) each.removeAttribute("aria-sort");
    header.setAttribute("aria-sort", direction);
  }

  for (const header of table.querySelectorAll("th[data-sort]")) {
    const button = document.createElement("button");
    button.append(...header.childNodes);
    button.addEventListener("click", () => sort(header));
    header.append(button);
  }
  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.hidden = false;
  filter();
})();
