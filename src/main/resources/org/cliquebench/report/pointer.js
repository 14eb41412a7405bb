// Hovering over a line shows its label. A click toggles the isolation of that series in every figure.
const tip = document.getElementById("tip");
const isolation = document.head.appendChild(document.createElement("style"));
let isolated;

// Lines are thin, so the hit test has a tolerance of 4 pixels.
function findSeriesAt({ clientX, clientY, target }) {
  if (!target.closest("figure")) return undefined;
  for (const [dx, dy] of [[0, 0], [0, 2], [0, -2], [2, 0], [-2, 0], [0, 4], [0, -4], [4, 0], [-4, 0]]) {
    const found = document.elementsFromPoint(clientX + dx, clientY + dy).find((element) => element.dataset?.series !== undefined);
    if (found) return found.dataset.series;
  }
  return undefined;
}

document.addEventListener("pointermove", (event) => {
  const series = findSeriesAt(event);
  tip.hidden = series === undefined;
  tip.textContent = series ?? "";
  tip.style.left = Math.max(0, Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 20)) + "px";
  tip.style.top = event.clientY + 14 + "px";
});

document.addEventListener("click", (event) => {
  if (!event.target.closest("figure")) return;
  const series = findSeriesAt(event);
  isolated = series === isolated || !labels.has(series) ? undefined : series;
  const selector = `[data-series="${CSS.escape(isolated)}"]`;
  isolation.textContent = isolated === undefined ? "" :
    `[data-series]:not(${selector}) { opacity: .06; pointer-events: none; } .figures ${selector}[fill="none"], #chart ${selector} { stroke: #000; stroke-width: 2; }`;
});
