const replays = JSON.parse(document.getElementById("replays").textContent);
const instances = [...new Set(replays.map((cell) => cell.instance))];
const [instanceMenu, labelMenu, runMenu] = ["instance", "label", "run"].map((id) => document.getElementById("replay-" + id));
const getSelectedCells = () => replays.filter((cell) => cell.instance === instances[instanceMenu.selectedIndex]);
const getSelectedCell = () => getSelectedCells()[labelMenu.selectedIndex];

function fillMenu(menu, texts) {
  menu.replaceChildren();
  for (const text of texts) menu.append(new Option(text));
}

function showCommand() {
  const cell = getSelectedCell();
  document.getElementById("replay-command").textContent = cell.command + " " + cell.runs[runMenu.selectedIndex][1];
}

function showRuns() {
  fillMenu(runMenu, getSelectedCell().runs.map((run) => run[0]));
  showCommand();
}

function showLabels() {
  fillMenu(labelMenu, getSelectedCells().map((cell) => cell.label));
  showRuns();
}

instanceMenu.addEventListener("change", showLabels);
labelMenu.addEventListener("change", showRuns);
runMenu.addEventListener("change", showCommand);
fillMenu(instanceMenu, instances);
showLabels();
