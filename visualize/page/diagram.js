// The network of the current step, with its state and arc lit and the way there traced.

const LARGEST_SCALE = 1.25;
/** Rather than shrink further, a diagram scrolls to follow the step. */
const SMALLEST_SCALE = 0.72;
const LONGEST_TRAIL = 200;

class Diagram {
  constructor(box, goToArc, goToState) {
    this.box = box;
    this.pictures = new Map();
    this.lit = [];
    this.isWhole = false;
    box.addEventListener("click", ({ target }) => {
      const [kind, index] = target.closest("g[id]")?.id.split("-") ?? [];
      if (kind === "arc") goToArc(Number(index));
      if (kind === "state") goToState(Number(index));
    });
  }

  pictureOf({ network, net }) {
    if (!this.pictures.has(network)) {
      this.pictures.set(network, net.svg ? picture(net.svg) : h("p.empty", {}, net.why));
    }
    return this.pictures.get(network);
  }

  show(story, step) {
    for (const element of this.lit) element.classList.remove("now", "from", "trail");
    this.lit = [];
    const drawn = this.pictureOf(step.before);
    if (this.box.firstChild !== drawn) fill(this.box, drawn);
    if (!step.before.net.svg) return;
    this.box.className = `body ${LOOKS[step.outcome].tone}`;
    this.fit(drawn);

    // The arcs that this run has taken so far.
    let number = step.source;
    for (let count = 0; number && count < LONGEST_TRAIL; count++) {
      const earlier = story.step(number);
      if (!earlier.moves) break;
      this.light(`arc-${earlier.rules[0]}`, "trail");
      this.light(`state-${earlier.before.state}`, "trail");
      number = earlier.source;
    }
    const from = this.light(`state-${step.before.state}`, "from");
    const state = this.light(`state-${step.here.state}`, "now") ?? from;
    const arcs = step.rules.map((rule) => this.light(`arc-${rule}`, "now"));
    for (const arc of arcs) arc?.parentNode.append(arc); // on top of the others
    for (const element of [state, arcs[0]?.querySelector("text")]) {
      if (element) reveal(this.box, element, 24);
    }
  }

  light(id, name) {
    const element = $(id);
    element?.classList.add(name);
    if (element) this.lit.push(element);
    return element;
  }

  fit(drawn) {
    const { width, height } = drawn.viewBox.baseVal;
    const room = Math.min((this.box.offsetWidth - 8) / width, (this.box.offsetHeight - 8) / height);
    const scale = Math.min(LARGEST_SCALE, Math.max(room, this.isWhole ? 0 : SMALLEST_SCALE));
    drawn.style.width = `${width * scale}px`;
    drawn.style.height = `${height * scale}px`;
    $("whole").hidden = room >= SMALLEST_SCALE;
  }
}
