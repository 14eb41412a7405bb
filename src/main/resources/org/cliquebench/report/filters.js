// The menus filter the chart, the rows and columns of the tables, and the lines and panels of the figures.
const labels = new Set(progress.configurations.map((configuration) => configuration.label));
const graphs = new Set(progress.instances);

function addMenu(id, title, values) {
  const menu = Object.assign(document.createElement("select"), { id });
  menu.append(new Option("all", ""));
  for (const value of [...new Set(values)]) menu.append(new Option(value, value));
  menu.addEventListener("change", applyFilters);
  const label = document.createElement("label");
  label.append(title + " ", menu);
  label.hidden = menu.options.length <= 2;
  document.getElementById("filters").append(label);
  return menu;
}

const graphMenu = addMenu("filter-graph", "Graph", graphs);
const solverMenu = addMenu("filter-solver", "Solver", progress.configurations.map((configuration) => configuration.solver));
const parameterMenus = [...new Set(progress.configurations.flatMap((configuration) => Object.keys(configuration.parameters)))].map((name) => {
  const values = progress.configurations.map((configuration) => configuration.parameters[name]).filter((value) => value !== undefined);
  return [name, addMenu("filter-parameter-" + name, name, values.sort((a, b) => a - b || collator.compare(a, b)))];
});

function findIndices(items, predicate) {
  return [...items.keys()].filter((index) => predicate(items[index]));
}

function applyFilters() {
  const matchesMenu = (menu, value) => menu.value === "" || menu.value === value;
  const selected = findIndices(progress.configurations, (configuration) =>
    matchesMenu(solverMenu, configuration.solver) && parameterMenus.every(([name, menu]) => matchesMenu(menu, configuration.parameters[name])));
  const visibleLabels = new Set(selected.map((index) => progress.configurations[index].label));
  const isExcluded = (label) => labels.has(label) && !visibleLabels.has(label);
  drawChart(selected, findIndices(progress.instances, (name) => matchesMenu(graphMenu, name)));

  for (const table of document.querySelectorAll("details table")) {
    const headers = [...table.tHead.lastElementChild.cells].map((cell) => cell.textContent);
    const [graph, solver] = [headers.findIndex((text) => text === "Instance" || text === "Graph"), headers.indexOf("Solver")];
    const labelColumns = findIndices(headers, (text) => ["Configuration", "First", "Second"].includes(text));
    const getFullText = (cell) => cell.title || cell.textContent;
    for (const { cells, classList } of table.tBodies[0].rows) {
      classList.toggle("filtered",
        (graph >= 0 && !matchesMenu(graphMenu, getFullText(cells[graph]))) ||
        (solver >= 0 && !matchesMenu(solverMenu, getFullText(cells[solver]))) ||
        (labelColumns.length > 0 && labelColumns.every((column) => isExcluded(getFullText(cells[column])))));
    }
  }
  for (const cell of document.querySelectorAll("[data-group]")) cell.classList.toggle("filtered", isExcluded(cell.dataset.group));
  for (const shape of document.querySelectorAll(".figures [data-series], .figures [data-graph]")) {
    const { series, graph } = shape.dataset;
    shape.classList.toggle("filtered", isExcluded(series));
    shape.classList.toggle("faded", graph !== undefined && !matchesMenu(graphMenu, graph));
  }
}

drawChart([...progress.configurations.keys()], [...progress.instances.keys()]);
