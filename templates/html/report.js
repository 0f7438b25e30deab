"use strict";
(() => {
  const MILLISECONDS_PER_STEP = 900;
  const [controls, back, forward, play, position, counter, list] =
    ["controls", "back", "forward", "play", "position", "counter", "events"]
      .map((id) => document.getElementById(id));
  const frames = [...document.getElementById("frames").children];
  const events = [...list.querySelectorAll("button")];
  const last = frames.length - 1;
  let current = 0;
  let timer = null;

  function show(step) {
    current = Math.max(0, Math.min(last, step));
    frames.forEach((frame, i) => { frame.hidden = i !== current; });
    events.forEach((event, i) => event.setAttribute("aria-current", i === current));
    list.scrollTop = events[current].offsetTop - list.clientHeight / 2;
    position.value = current;
    counter.textContent = `step ${current} of ${last}`;
    if (current === last) pause();
  }

  function pause() {
    clearInterval(timer);
    timer = null;
    play.textContent = "Play";
  }

  function goTo(step) {
    pause();
    show(step);
  }

  function resume() {
    timer = setInterval(() => show(current + 1), MILLISECONDS_PER_STEP);
    play.textContent = "Pause";
    show(current === last ? 0 : current + 1);
  }

  if (last < 1) return;
  back.addEventListener("click", () => goTo(current - 1));
  forward.addEventListener("click", () => goTo(current + 1));
  play.addEventListener("click", () => (timer === null ? resume() : pause()));
  position.addEventListener("input", () => goTo(position.valueAsNumber));
  events.forEach((event, i) => event.addEventListener("click", () => goTo(i)));
  document.addEventListener("keydown", (key) => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[key.key];
    // The slider moves itself, and with a modifier the keys belong to the browser.
    if (move && key.target !== position && !key.altKey && !key.metaKey) goTo(current + move);
  });
  position.max = last;
  controls.hidden = false;
  show(0);
})();
