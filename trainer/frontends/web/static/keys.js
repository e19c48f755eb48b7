// The app's keys, a running clock and a live class. Every page works without this.
"use strict";

const POLL_MILLISECONDS = 5000;
const PREVIEW_MILLISECONDS = 400;
const PAUSE_MILLISECONDS = 700;

const all = (selector) => [...document.querySelectorAll(selector)];

const form = document.querySelector("#answer");
const notice = document.querySelector("#notice");
const radios = all("#answer [type=radio]");
const cellNumber = (cell) => Number(cell.name.replace("cell", ""));
const cells = all("#answer [name^=cell]:not([type=hidden])").sort((a, b) => cellNumber(a) - cellNumber(b));
const writtenAnswer = document.querySelector("#answer textarea, #answer input.line");

function check() {
  document.querySelector("#check")?.click();
}

function showNotice(text) {
  notice.textContent = text;
  notice.hidden = !text;
}

// Gives null if the server cannot be reached, or refuses.
async function fetchText(address, options) {
  try {
    const reply = await fetch(address, options);
    return reply.ok ? await reply.text() : null;
  } catch {
    return null;
  }
}

function postForm(address, moreFields = {}) {
  const body = new URLSearchParams([...new FormData(form), ...Object.entries(moreFields)]);
  return fetchText(address, { method: "POST", body });
}

// A page that the back button has kept may be about a question that is over.
addEventListener("pageshow", (event) => {
  if (event.persisted) location.reload();
});

// Choosing a row or a column

function highlightChoice() {
  const choice = radios.find((radio) => radio.checked)?.value;
  for (const cell of all("[data-pick]")) cell.classList.toggle("pointed", cell.dataset.pick === choice);
}

function pointAt(radio) {
  if (radio) radio.checked = true;
  highlightChoice();
}

// Returns whether the key is an arrow in the direction of choosing.
function moveChoice(key) {
  const choosesColumn = document.querySelector("[data-picks=column]") !== null;
  const by = (choosesColumn ? { ArrowLeft: -1, ArrowRight: 1 } : { ArrowUp: -1, ArrowDown: 1 })[key];
  if (!by || radios.length === 0) return false;
  const current = radios.findIndex((radio) => radio.checked);
  const next = current < 0 && by < 0 ? radios.at(-1) : radios.at((current + by) % radios.length);
  pointAt(next);
  next.focus();
  return true;
}

highlightChoice();
for (const radio of radios) radio.addEventListener("change", highlightChoice);
for (const cell of all("[data-pick]")) {
  // A click only points, since a slip of the hand should not cost a mistake.
  cell.addEventListener("click", () => pointAt(radios.find((radio) => radio.value === cell.dataset.pick)));
  cell.addEventListener("dblclick", check);
}

// Typing into cells. The server reads what is pasted, and says where each arrow leads, by the app's own rules.

function needsWork(cell) {
  return !cell.value.trim() || cell.hasAttribute("aria-invalid");
}

function visit(cell) {
  cell?.focus();
  cell?.select();
}

let pasteInProgress = null;

async function pasteFrom(cell, text) {
  const room = cells.slice(cells.indexOf(cell));
  const reply = await postForm("/paste", { pasted: text, room: room.length, letters: form.dataset.letters });
  const { numbers, error } = reply ? JSON.parse(reply) : { error: "Nothing was pasted: the server did not answer." };
  showNotice(error || "");
  if (error) return;
  numbers.forEach((number, index) => {
    room[index].value = number;
    room[index].removeAttribute("aria-invalid");
  });
  visit(room[Math.min(numbers.length, room.length - 1)]);
}

// Enter goes on to the next cell that needs work, and sends only when there is none.
function confirmCell(cell) {
  cell.removeAttribute("aria-invalid");
  const after = cells.indexOf(cell) + 1;
  const next = [...cells.slice(after), ...cells.slice(0, after)].find(needsWork);
  if (next) visit(next);
  else check();
}

function caretIsAt(cell, position) {
  return cell.selectionStart === position && cell.selectionEnd === position;
}

// Returns whether the key was taken.
function keyInCell(key, cell) {
  const place = cells.indexOf(cell);
  if (key === "Enter" && pasteInProgress) pasteInProgress.then(() => confirmCell(document.activeElement));
  else if (key === "Enter") confirmCell(cell);
  else if (key === "ArrowUp") visit(form.elements[cell.dataset.above]);
  else if (key === "ArrowDown") visit(form.elements[cell.dataset.below]);
  else if (key === "ArrowLeft" && caretIsAt(cell, 0)) visit(cells.at(place - 1));
  else if (key === "ArrowRight" && caretIsAt(cell, cell.value.length)) visit(cells[(place + 1) % cells.length]);
  else return false;
  return true;
}

for (const cell of cells) {
  cell.addEventListener("input", () => cell.removeAttribute("aria-invalid"));
  cell.addEventListener("paste", async (event) => {
    event.preventDefault();
    pasteInProgress = pasteFrom(cell, event.clipboardData.getData("text"));
    await pasteInProgress;
    pasteInProgress = null;
  });
}

function focusFirstField() {
  const field = cells.find(needsWork) || cells[0] || writtenAnswer;
  if (!field) return;
  field.setAttribute("aria-describedby", `note prompt ${field.getAttribute("aria-describedby") || ""}`);
  // On a phone, the keyboard would cover the question.
  if (!matchMedia("(hover: hover)").matches) return;
  field.focus();
  if (field === writtenAnswer) field.selectionStart = field.value.length;
  else field.select();
}
focusFirstField();

// Keys that stand for buttons

// A letter that follows a typed character is text, such as the h of "6 hours".
let isTyping = false;
addEventListener("input", (event) => {
  isTyping = event.inputType === "insertText";
});
addEventListener("focusin", () => {
  isTyping = false;
});

// Whoever types "no" in full does not also mean "optimal". The next page may have come between the letters.
function isRestOfWord(key) {
  const rest = sessionStorage.getItem("rest") || "";
  const continues = rest.startsWith(key);
  sessionStorage.setItem("rest", continues ? rest.slice(1) : "");
  return continues;
}

// Keys that are pressed while an answer is on its way never reach the next page. The rest of that run of keys would
// then make an answer that nobody meant. So the next question takes no key until the student has paused.
let answerIsOnItsWay = false;
form?.addEventListener("submit", () => {
  answerIsOnItsWay = true;
});
let ignoresKeysUntil = form && sessionStorage.getItem("typed ahead") ? Date.now() + PAUSE_MILLISECONDS : 0;
sessionStorage.removeItem("typed ahead");

function isTypedAhead() {
  if (answerIsOnItsWay) sessionStorage.setItem("typed ahead", "yes");
  if (Date.now() >= ignoresKeysUntil) return false;
  ignoresKeysUntil = Date.now() + PAUSE_MILLISECONDS;
  showNotice("You typed before this question had come, so those keys did not count.");
  return true;
}

function isTextInField(key, field) {
  const isLetter = /^[a-zA-Z]$/.test(key);
  return !form || field.matches("textarea") || !isLetter || form.dataset.letters.includes(key) || isTyping;
}

// Returns whether a button or a link on view has that key.
function pressButtonFor(key) {
  const isOnView = (button) => button.matches("summary") || !button.closest("details:not([open])");
  const button = all("[data-key]").find((each) => each.dataset.key === key && isOnView(each));
  if (!button) return false;
  if (button.name === "word" && button.value.startsWith(key)) sessionStorage.setItem("rest", button.value.slice(1));
  button.click();
  return true;
}

// Returns whether the key was taken, and so is kept from the browser.
function handleKey({ key, target, ctrlKey, metaKey, altKey }) {
  if (key === "Enter" && (ctrlKey || metaKey)) {
    check();
    return true;
  }
  if (ctrlKey || metaKey || altKey) return false;
  if (isRestOfWord(key) || isTypedAhead()) return true;
  if (target.matches("textarea, input:not([type=radio])")) {
    if (key === "Escape") {
      target.blur();
      return true;
    }
    if (cells.includes(target) && keyInCell(key, target)) return true;
    if (isTextInField(key, target)) return false;
  }
  if (key === "Enter" && target.matches("a, button, summary")) return false;
  if (moveChoice(key)) return true;
  if (key === "Enter" && radios.some((radio) => radio.checked)) {
    check();
    return true;
  }
  const turnsSlide = key === "ArrowRight" && document.querySelector(".telling");
  return pressButtonFor(turnsSlide ? "Enter" : key);
}

addEventListener("keydown", (event) => {
  if (handleKey(event)) event.preventDefault();
});

// How a written answer is read so far

const preview = document.querySelector("#reading");
let previewTimer;

async function showPreview() {
  const text = await postForm("/preview");
  preview.textContent = text && writtenAnswer.value.trim() ? text : "";
}

if (preview) {
  writtenAnswer.addEventListener("input", () => {
    clearTimeout(previewTimer);
    previewTimer = setTimeout(showPreview, PREVIEW_MILLISECONDS);
  });
}

// The clock

const clock = document.querySelector(".clock");
const deadlineAfter = (seconds) => (seconds == null ? null : Date.now() + 1000 * seconds);
let deadline = deadlineAfter(clock?.dataset.seconds);

function timeLeft(seconds) {
  const minutes = Math.floor(seconds / 60);
  const hours = Math.floor(minutes / 60);
  if (seconds <= 0) return "time is up";
  if (minutes < 5) return `${minutes}:${String(seconds % 60).padStart(2, "0")} left`;
  if (hours < 3) return `${minutes} min left`;
  return hours < 48 ? `${hours} h left` : `${Math.floor(hours / 24)} days left`;
}

function showClock() {
  if (!clock) return;
  clock.hidden = deadline === null;
  if (deadline !== null) clock.textContent = timeLeft(Math.floor((deadline - Date.now()) / 1000));
}
setInterval(showClock, 1000);

// Things change under an open page: more time is given, the exam is closed, a late day begins, or a ruling is made.

const main = document.querySelector("main");

async function fetchTiming() {
  try {
    return JSON.parse(await fetchText(main.dataset.timing));
  } catch {
    return null;
  }
}

async function pollClock() {
  const timing = document.hidden ? null : await fetchTiming();
  if (timing) {
    deadline = deadlineAfter(timing.seconds_left);
    showClock();
  }
  if (timing && timing.state !== main.dataset.state) {
    const hasTyped = [...cells, writtenAnswer].some((field) => field?.value.trim());
    if (!hasTyped) {
      location.reload();
      return;
    }
    main.dataset.state = timing.state;
    showNotice(timing.notice);
  }
  setTimeout(pollClock, POLL_MILLISECONDS);
}
if (main.dataset.timing) setTimeout(pollClock, POLL_MILLISECONDS);

// The instructor's overview of the class

const overview = document.querySelector("#live");

async function refreshOverview() {
  const start = Date.now();
  // Not under the hands of someone who is moving through it.
  if (!document.hidden && !overview.contains(document.activeElement)) {
    const page = await fetchText(location.href);
    const fresh = page && new DOMParser().parseFromString(page, "text/html").querySelector("#live");
    if (fresh) overview.replaceChildren(...fresh.childNodes);
    else overview.querySelector("p").textContent = "The server cannot be reached, so this is out of date.";
  }
  // The sums of a large class take a while, and should leave most of the server to the students.
  setTimeout(refreshOverview, Math.max(POLL_MILLISECONDS, 4 * (Date.now() - start)));
}
if (overview) setTimeout(refreshOverview, POLL_MILLISECONDS);
