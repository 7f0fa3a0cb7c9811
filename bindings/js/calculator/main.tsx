import { render } from "preact";
import { App } from "./pages/app.js";

const root = document.getElementById("app") as HTMLElement;

// A fault of the page's own must not leave an old result beside new inputs.
function stop(cause: unknown): void {
  root.textContent = `The calculator stopped: ${cause}. Reload the page. Your job is kept in this browser.`;
}
addEventListener("error", ({ message }) => stop(message));
addEventListener("unhandledrejection", ({ reason }) => stop(reason));

root.replaceChildren();
render(<App />, root);
