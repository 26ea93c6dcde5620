// Choosing a symbol shows its meaning; choosing a check marks what it rests on. The report is whole without this.
(() => {
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const panel = document.getElementById("cb-panel");
  const [content, link, close] = panel.children;
  const meanings = new Map(all("[data-meaning]").map((row) => [row.dataset.meaning, row]));
  const definitions = Map.groupBy(all("[data-defines]"), (element) => element.dataset.defines);
  const uses = (element) => (element.dataset.uses || "").split(" ").filter(Boolean);
  let opener = null;

  function clear() {
    all(".cb-marked").forEach((element) => element.classList.remove("cb-marked"));
    panel.hidden = true;
  }

  function show(source, nodes, marked, target) {
    clear();
    opener = source;
    marked.forEach((element) => element.classList.add("cb-marked"));
    content.replaceChildren(...nodes);
    all("[tabindex]", content).forEach((element) => element.removeAttribute("tabindex"));
    link.hidden = !target;
    link.onclick = () => {
      target.scrollIntoView({ block: "center" });
      target.tabIndex = -1;
      target.focus({ preventScroll: true });
    };
    panel.hidden = false;
    (target ? link : close).focus({ preventScroll: true });
  }

  function explain(symbol) {
    const row = meanings.get(symbol.dataset.symbol);
    const [name, meaning, value] = [...row.cells].map((cell) => [...cell.cloneNode(true).childNodes]);
    const defining = definitions.get(symbol.dataset.symbol) || [];
    const anchor = document.getElementById(row.querySelector("a").hash.slice(1));
    const target = defining.find((element) => anchor.contains(element)) || anchor;
    const plain = meaning.flatMap((node) => (node.nodeName === "A" ? [...node.childNodes] : [node]));
    show(symbol, [...name, ...(value.length ? [" = ", ...value] : []), " — ", ...plain], [target], target);
  }

  function trace(source, check) {
    const marked = new Set([check]);
    for (const element of marked) {
      uses(element).forEach((name) => (definitions.get(name) || []).forEach((line) => marked.add(line)));
    }
    const inputs = [...marked].filter((element) => element.matches("tr"));
    const name = (row) => row.cells[1].firstChild?.cloneNode(true) ?? row.cells[0].textContent;
    const symbols = inputs.flatMap((row, i) => [i ? ", " : " ", name(row)]);
    const title = check.querySelector("b").cloneNode(true);
    show(source, [title, `: ${panel.dataset.restsOn}`, ...symbols], marked, null);
  }

  function choosable(element, action) {
    element.setAttribute("tabindex", "0");
    element.classList.add("cb-choosable");
    element.addEventListener("click", (event) => {
      event.stopPropagation();
      action();
    });
    element.addEventListener("keydown", (event) => {
      if (event.target !== element || !["Enter", " "].includes(event.key)) return;
      event.preventDefault();
      action();
    });
  }

  function dismiss() {
    clear();
    opener?.focus({ preventScroll: true });
  }

  all("main [data-symbol]")
    .filter((symbol) => meanings.has(symbol.dataset.symbol) && !symbol.closest("[data-meaning], a"))
    .forEach((symbol) => choosable(symbol, () => explain(symbol)));
  all(".cb-check").forEach((check) => choosable(check, () => trace(check, check)));
  all(".cb-checks a").forEach((a) => a.addEventListener("click", () => trace(a, document.getElementById(a.hash.slice(1)))));
  close.addEventListener("click", dismiss);
  document.addEventListener("keydown", (event) => event.key === "Escape" && dismiss());
})();
