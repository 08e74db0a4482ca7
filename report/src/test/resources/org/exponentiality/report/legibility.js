// Replaces a page of frames by a list of their texts that are cut off, overlapping or too small.
const LEAST_PIXELS = 11;

// Returns the box of each line of visible text.
function linesOf(page) {
  const lines = [];
  const walker = page.createTreeWalker(page.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const range = page.createRange();
    range.selectNodeContents(node);
    const text = node.data.trim().slice(0, 40);
    for (const box of text ? range.getClientRects() : []) {
      lines.push({ text, box, element: node.parentElement });
    }
  }
  return lines;
}

function faultsOf(frame) {
  const page = frame.contentDocument;
  const root = page.documentElement;
  const faults = root.scrollWidth > frame.clientWidth ? ["scrolls sideways"] : [];
  const lines = linesOf(page);
  lines.forEach(({ text, box, element }, i) => {
    const svg = element.closest("svg");
    const matrix = svg ? element.getScreenCTM() : { a: 1, b: 0 };
    const size = parseFloat(frame.contentWindow.getComputedStyle(element).fontSize) * Math.hypot(matrix.a, matrix.b);
    if (size < LEAST_PIXELS) faults.push(`too small: ${text} (${size.toFixed(1)} pixels)`);
    const room = svg ? svg.getBoundingClientRect() : { left: 0, right: frame.clientWidth, top: 0, bottom: Infinity };
    if (Math.max(room.left - box.left, box.right - room.right, room.top - box.top, box.bottom - room.bottom) > 0.5) {
      faults.push(`cut off: ${text}`);
    }
    for (const other of lines.slice(i + 1)) {
      const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
      const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
      if (across > 0.5 && down > 0.5) faults.push(`overlap: ${text} | ${other.text}`);
    }
  });
  if (lines.length === 0) faults.push("no text");
  return faults.map((fault) => `${frame.name}: ${fault}`);
}

function hasWideFont() {
  const pen = document.createElement("canvas").getContext("2d");
  pen.font = "100px 'DejaVu Sans', Verdana, serif";
  return pen.measureText("n").width > 62;
}

window.onload = () => {
  const frames = [...document.querySelectorAll("iframe")];
  const list = document.createElement("pre");
  const missing = hasWideFont() ? [] : ["Install the font DejaVu Sans or Verdana."];
  list.textContent = [`checked ${frames.length}`, ...missing, ...frames.flatMap(faultsOf)].join("\n");
  document.body.replaceChildren(list);
};
