import { byId } from "./dom.js";

/** Shows a message at the foot of the page, until it is dismissed or replaced. */
export function showNotice(message: string, undo?: () => void): void {
  byId("notice").hidden = false;
  byId("notice-text").textContent = message;
  byId("notice-close").onclick = hideNotice;
  byId("notice-undo").hidden = !undo;
  byId("notice-undo").onclick = () => {
    hideNotice();
    undo?.();
  };
  if (undo) byId("notice-undo").focus();
}

export function hideNotice(): void {
  byId("notice").hidden = true;
}

/** An undo puts a whole project back, so it must not outlive a later edit. */
export function withdrawUndo(): void {
  if (!byId("notice-undo").hidden) hideNotice();
}
