// The outline behind the slider: a bar for each step, as tall as it is deep, in its colour.

/** Where steps share a column of pixels, the one that comes first here gives the colour. */
const TONES_BY_INTEREST = ["reuse", "good", "seek", "bad", "miss"];

function drawTimeline(canvas, story, onPath) {
  const ratio = window.devicePixelRatio;
  const width = (canvas.width = Math.round(canvas.clientWidth * ratio));
  const height = (canvas.height = Math.round(canvas.clientHeight * ratio));
  const count = Math.min(story.length, Math.floor(width / ratio));
  const bars = Array.from({ length: count }, () => ({ depth: 0, rank: Infinity, onPath: false }));
  let deepest = 1;
  for (let number = 1; count && number <= story.length; number++) {
    const bar = bars[Math.floor(((number - 1) * count) / story.length)];
    bar.depth = Math.max(bar.depth, story.depth(number));
    bar.rank = Math.min(bar.rank, TONES_BY_INTEREST.indexOf(LOOKS[story.outcome(number)].tone));
    bar.onPath ||= onPath.has(number);
    deepest = Math.max(deepest, bar.depth);
  }
  const pen = canvas.getContext("2d");
  const style = getComputedStyle(canvas);
  const colours = TONES_BY_INTEREST.map((tone) => style.getPropertyValue(`--${tone}`));
  const pitch = width / count;
  const gap = pitch > 5 * ratio ? ratio : 0;
  bars.forEach((bar, index) => {
    const tall = height * (0.3 + (0.7 * bar.depth) / deepest);
    const left = Math.round(index * pitch);
    pen.globalAlpha = bar.onPath || !onPath.size ? 0.9 : 0.3;
    pen.fillStyle = colours[bar.rank];
    pen.fillRect(left, height - tall, Math.round((index + 1) * pitch) - left - gap, tall);
  });
}
