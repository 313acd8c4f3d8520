// Shows a topic of the help over the form, so that the reader keeps their place.

import { fill, partIfAny } from "./dom.js";

export function startHelp() {
  const dialog = /** @type {HTMLDialogElement | null} */ (partIfAny("help-dialog"));
  for (const asker of document.querySelectorAll("[data-help]")) {
    const topic = partIfAny(`help-${asker.getAttribute("data-help")}`);
    const text = topic?.querySelector(".topic");
    asker.toggleAttribute("hidden", !text);
    asker.addEventListener("click", () => {
      if (!topic || !text) return;
      if (dialog?.showModal) {
        fill("help-dialog-title", topic.querySelector("summary")?.textContent ?? "");
        fill("help-dialog-body", text.cloneNode(true));
        dialog.showModal();
      } else {
        topic.setAttribute("open", "");
        topic.scrollIntoView();
      }
    });
  }
  dialog?.addEventListener("click", ({ clientX, clientY, target }) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    if (target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom)) dialog.close();
  });
}
