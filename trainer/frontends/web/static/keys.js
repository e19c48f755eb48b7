// The app's keys, a running clock and a live class. Every page works without this.
"use strict";
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const form = document.querySelector("#answer");
const picks = all("#answer [type=radio]");
const cells = all("#answer [name^=cell]:not([type=hidden])").sort((a, b) => a.name.slice(4) - b.name.slice(4));
const written = document.querySelector("#answer textarea, #answer input.line");
const check = () => document.querySelector("#check")?.click();

addEventListener("pageshow", (event) => event.persisted && location.reload());

function point(pick) {
  if (pick) pick.checked = true;
  const name = picks.find((each) => each.checked)?.value;
  for (const cell of all("[data-pick]")) cell.classList.toggle("pointed", cell.dataset.pick === name);
}
point();
for (const pick of picks) pick.addEventListener("change", () => point());
for (const cell of all("[data-pick]")) {
  // A click only points, since a slip of the hand should not cost a mistake.
  cell.addEventListener("click", () => point(picks.find((each) => each.value === cell.dataset.pick)));
  cell.addEventListener("dblclick", check);
}

const waiting = (cell) => !cell.value.trim() || cell.hasAttribute("aria-invalid");
const visit = (cell) => (cell?.focus(), cell?.select());
for (const cell of cells) {
  cell.addEventListener("input", () => cell.removeAttribute("aria-invalid"));
  cell.addEventListener("paste", (event) => {
    const numbers = event.clipboardData.getData("text").trim().replace(/ ?\/ ?/g, "/").split(/[\s;|]+/);
    const room = cells.slice(cells.indexOf(cell));
    if (numbers.length < 2 || numbers.length > room.length) return;
    event.preventDefault();
    numbers.forEach((number, index) => ((room[index].value = number), room[index].removeAttribute("aria-invalid")));
  });
}
const first = cells.find(waiting) || written;
if (first) {
  first.setAttribute("aria-describedby", `note prompt ${first.getAttribute("aria-describedby") || ""}`);
  // On a phone, the keyboard would cover the question.
  if (matchMedia("(hover: hover)").matches) {
    first.focus();
    if (first === written) first.selectionStart = first.value.length;
    else first.select();
  }
}

function inCell(key, cell) {
  const at = cells.indexOf(cell);
  if (key === "Enter") {
    cell.removeAttribute("aria-invalid");
    const next = [...cells.slice(at + 1), ...cells.slice(0, at + 1)].find(waiting);
    return next ? visit(next) : check(), true;
  }
  if (key !== "ArrowUp" && key !== "ArrowDown") return false;
  const column = cells.filter((each) => each.parentElement.cellIndex === cell.parentElement.cellIndex);
  return visit(column[column.indexOf(cell) + (key === "ArrowUp" ? -1 : 1)]), true;
}

function steer(key) {
  const by = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[key];
  const across = key === "ArrowLeft" || key === "ArrowRight";
  if (!by || !picks.length || across !== Boolean(document.querySelector("[data-picks=column]"))) return false;
  const at = picks.findIndex((each) => each.checked);
  const next = picks.at((at < 0 && by < 0 ? -1 : at + by) % picks.length);
  return point(next), next.focus(), true;
}

// A letter that follows a typed character is text, such as the h of "6 hours".
let typing = false;
addEventListener("input", (event) => (typing = event.inputType === "insertText"));
addEventListener("focusin", () => (typing = false));

// Whoever types "no" in full does not also mean "optimal". The next page may have come between the letters.
function spellsOn(key) {
  const rest = sessionStorage.getItem("rest") || "";
  sessionStorage.setItem("rest", rest.startsWith(key) ? rest.slice(1) : "");
  return rest.startsWith(key);
}

function handled({ key, target, ctrlKey, metaKey, altKey }) {
  if (key === "Enter" && (ctrlKey || metaKey)) return check(), true;
  if (ctrlKey || metaKey || altKey) return false;
  if (spellsOn(key)) return true;
  if (target.matches("textarea, input:not([type=radio])")) {
    if (key === "Escape") return target.blur(), true;
    if (cells.includes(target) && inCell(key, target)) return true;
    if (!form || target.matches("textarea") || !/^[a-zA-Z]$/.test(key) || form.dataset.letters.includes(key)) return false;
    if (typing) return false;
  }
  if (key === "Enter" && target.matches("a, button, summary")) return false;
  if (steer(key)) return true;
  if (key === "Enter" && picks.some((each) => each.checked)) return check(), true;
  if (key === "ArrowRight" && document.querySelector(".telling")) key = "Enter";
  const control = all("[data-key]").find(
    (each) => each.dataset.key === key && (each.matches("summary") || !each.closest("details:not([open])")),
  );
  if (control?.name === "word" && control.value[0] === key) sessionStorage.setItem("rest", control.value.slice(1));
  return control?.click(), Boolean(control);
}
addEventListener("keydown", (event) => handled(event) && event.preventDefault());

const reading = document.querySelector("#reading");
let pause;
written?.addEventListener("input", () => {
  clearTimeout(pause);
  if (!reading) return;
  pause = setTimeout(async () => {
    const reply = await fetch("/preview", { method: "POST", body: new URLSearchParams(new FormData(form)) }).catch(() => null);
    reading.textContent = reply?.ok && written.value.trim() ? await reply.text() : "";
  }, 400);
});

const clock = document.querySelector(".clock");
const ending = (seconds) => (seconds == null ? null : Date.now() + 1000 * seconds);
let end = ending(clock?.dataset.seconds);
function timeLeft(seconds) {
  const minutes = Math.floor(seconds / 60);
  if (seconds <= 0) return "time is up";
  if (seconds < 300) return `${minutes}:${String(seconds % 60).padStart(2, "0")} left`;
  if (minutes < 180) return `${minutes} min left`;
  return minutes < 2880 ? `${Math.floor(minutes / 60)} h left` : `${Math.floor(minutes / 1440)} days left`;
}
function tick() {
  if (!clock) return;
  clock.hidden = end === null;
  if (end !== null) clock.textContent = timeLeft(Math.floor((end - Date.now()) / 1000));
}
setInterval(tick, 1000);

// Things change under an open page: more time is given, the exam is closed, a late day begins, or a ruling is made.
const main = document.querySelector("main");
const notice = document.querySelector("#notice");
const hasTyping = () => [...cells, written].some((field) => field?.value.trim());
async function askTheTime() {
  const reply = document.hidden ? null : await fetch(main.dataset.timing).catch(() => null);
  const timing = reply?.ok && (await reply.json().catch(() => null));
  if (timing) {
    end = ending(timing.seconds_left);
    tick();
  }
  if (timing && timing.state !== main.dataset.state) {
    if (!hasTyping()) return location.reload();
    main.dataset.state = timing.state;
    notice.textContent = timing.notice;
    notice.hidden = !timing.notice;
  }
  setTimeout(askTheTime, 5000);
}
if (main.dataset.timing) setTimeout(askTheTime, 5000);

const live = document.querySelector("#live");
async function follow() {
  const start = Date.now();
  // Not under the hands of someone who is moving through it.
  if (!document.hidden && !live.contains(document.activeElement)) {
    const reply = await fetch(location.href).catch(() => null);
    const fresh = reply?.ok && new DOMParser().parseFromString(await reply.text(), "text/html").querySelector("#live");
    if (fresh) live.replaceChildren(...fresh.childNodes);
    else live.querySelector("p").textContent = "The server cannot be reached, so this is out of date.";
  }
  // The sums of a large class take a while, and should leave most of the server to the students.
  setTimeout(follow, Math.max(5000, 4 * (Date.now() - start)));
}
if (live) setTimeout(follow, 5000);
