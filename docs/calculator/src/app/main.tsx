import { render } from "preact";
import { App } from "./App";
import { engine, preference } from "./context";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/layout.css";
import "./styles/inputs.css";
import "./styles/problem.css";
import "./styles/print.css";

const theme = preference.get("mode");
if (theme === "light" || theme === "dark") document.documentElement.dataset.theme = theme;

addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    (event.target as Element).closest("form")?.requestSubmit();
  }
});

if (location.hash) engine.start(); // a link is waiting for its answer
document.body.replaceChildren();
render(<App />, document.body);

// Otherwise the engine waits for the page and its fonts, with which it would compete for a slow line.
setTimeout(() => document.fonts.ready.then(() => engine.start()));
const unsubscribe = engine.subscribe(() => {
  if (engine.status.phase !== "ready") return;
  unsubscribe();
  setTimeout(keepForOffline, 500); // after the answer that may be waiting
});

function keepForOffline(): void {
  navigator.serviceWorker
    ?.register("offline.js")
    .then((registration) => registration.update())
    .catch(console.warn);
}
