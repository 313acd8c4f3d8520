// The links into the book. This page may have been sent alone, so none of them may lead nowhere.

import { make, partIfAny } from "./dom.js";

/** A browser that reports nothing by then is taken to have the pages. */
const PATIENCE_MS = 2000;

/** The guide's pages are also inside this one. @param {Element} link */
function showInside(link) {
  const id = link.getAttribute("data-inside") ?? "";
  link.setAttribute("href", `#${id}`);
  link.addEventListener("click", (event) => {
    event.preventDefault();
    for (const page of document.querySelectorAll(".inside")) page.toggleAttribute("hidden", page.id !== id);
    partIfAny(id)?.focus();
    partIfAny(id)?.scrollIntoView();
  });
  if (location.hash === `#${id}`) partIfAny(id)?.removeAttribute("hidden");
}

/** A page opened from a file may not fetch another, but it may try a style sheet. @returns {Promise<boolean>} */
function hasPages() {
  const probe = make("link", { rel: "stylesheet", href: "pages/style.css", media: "not all" });
  return new Promise((resolve) => {
    probe.addEventListener("load", () => resolve(true));
    probe.addEventListener("error", () => resolve(false));
    setTimeout(() => resolve(true), PATIENCE_MS);
    document.head.append(probe);
  }).finally(() => probe.remove());
}

/** @param {MouseEvent} event */
async function followIfThere(event) {
  const link = event.target instanceof Element ? event.target.closest("a[href^='pages/']") : null;
  if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (await hasPages()) {
    location.assign(link.href);
    return;
  }
  partIfAny("alone")?.remove();
  const words = "This file came without the book’s pages. Use the printed book, or ask for the whole folder.";
  const notice = make("p", { id: "alone", class: "caution", role: "alert" }, words);
  (link.closest("ul") ?? link).after(notice);
  notice.scrollIntoView({ block: "nearest" });
}

export function startBookLinks() {
  for (const link of document.querySelectorAll("[data-inside]")) showInside(link);
  document.addEventListener("click", followIfThere);
}
