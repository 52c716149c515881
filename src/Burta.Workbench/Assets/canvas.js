// @ts-check
// Zoom and pan of a section. Lines and text keep their size on the screen.

/** The view of each drawing, as a share of the whole. @type {Map<string | null, {x: number, y: number, size: number}>} */
const views = new Map();

/** @returns {SVGSVGElement | null} */
const drawing = () => document.querySelector(".canvas svg");

/** @param {SVGSVGElement} svg */
function viewOf(svg) {
  const view = views.get(svg.ariaLabel) ?? { x: 0, y: 0, size: 1 };
  views.set(svg.ariaLabel, view);
  return view;
}

/** @param {SVGSVGElement} svg */
const wholeOf = svg => (svg.dataset.whole ??= svg.getAttribute("viewBox") ?? "").split(" ").slice(2).map(Number);

export function fitCanvas() {
  const svg = drawing();
  if (!svg) return;
  const [{ x, y, size }, [width, height]] = [viewOf(svg), wholeOf(svg)];
  svg.setAttribute("viewBox", `${x} ${y} ${size * width} ${size * height}`);
  svg.style.setProperty("--zoom", `${Math.min(1, size * 1.3)}`);
}

/** @param {number} factor 0 shows the whole. @param {DOMPoint} [at] On the screen; the middle if absent. */
function zoom(factor, at) {
  const svg = drawing();
  if (!svg) return;
  const [view, box] = [viewOf(svg), svg.viewBox.baseVal];
  const centre = at?.matrixTransform(svg.getScreenCTM()?.inverse()) ?? { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const step = Math.min(Math.max(view.size * factor, 0.03), 2) / view.size;
  const zoomed = { x: centre.x + (view.x - centre.x) * step, y: centre.y + (view.y - centre.y) * step, size: view.size * step };
  Object.assign(view, factor === 0 ? { x: 0, y: 0, size: 1 } : zoomed);
  fitCanvas();
}

/** @param {number} right @param {number} down In pixels. */
function pan(right, down) {
  const svg = drawing();
  if (!svg) return;
  const [view, scale] = [viewOf(svg), svg.getScreenCTM()?.a ?? 1];
  view.x -= right / scale;
  view.y -= down / scale;
  fitCanvas();
}

export function attachCanvas() {
  /** @param {Event} event */
  const isOnCanvas = event => event.target instanceof Element && event.target.closest(".canvas") !== null;
  /** @type {Record<string, () => void>} */
  const keys = {
    "+": () => zoom(0.75), "=": () => zoom(0.75), "-": () => zoom(1.33), "0": () => zoom(0),
    ArrowLeft: () => pan(40, 0), ArrowRight: () => pan(-40, 0), ArrowUp: () => pan(0, 40), ArrowDown: () => pan(0, -40),
  };
  let dragged = 0;
  addEventListener("wheel", event => {
    if (!isOnCanvas(event)) return;
    event.preventDefault();
    zoom(event.deltaY > 0 ? 1.15 : 1 / 1.15, new DOMPoint(event.clientX, event.clientY));
  }, { passive: false });
  addEventListener("pointerdown", () => (dragged = 0));
  addEventListener("dragstart", event => isOnCanvas(event) && event.preventDefault());
  addEventListener("pointermove", event => {
    if (event.buttons !== 1 || !isOnCanvas(event)) return;
    dragged += Math.abs(event.movementX) + Math.abs(event.movementY);
    pan(event.movementX, event.movementY);
  });
  addEventListener("click", event => {
    const factor = event.target instanceof HTMLElement ? event.target.dataset.zoom : undefined;
    if (factor !== undefined) zoom(Number(factor));
    if (dragged > 5 && event.detail > 0 && isOnCanvas(event)) {
      event.stopPropagation();
      event.preventDefault();
    }
  }, true);
  addEventListener("keydown", event => {
    if (!isOnCanvas(event) || event.ctrlKey || event.metaKey || !keys[event.key]) return;
    event.preventDefault();
    keys[event.key]();
  });
}
