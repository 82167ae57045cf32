import type { Project } from "../project.js";
import { encodeLink } from "../share-link.js";
import { byId } from "./dom.js";
import { showNotice } from "./notice.js";

export async function share(project: Project): Promise<void> {
  const fragment = await encodeLink(project).catch((error: Error) => showNotice(error.message));
  if (!fragment) return;
  const field = byId<HTMLInputElement>("share-link");
  field.value = new URL(`#${fragment}`, location.href).href;
  byId("share-result").textContent = "Copy this link";
  byId<HTMLDialogElement>("share-dialog").showModal();
  field.select();
  field.scrollLeft = 0;
  // Without permission, or on plain HTTP, the visitor copies it by hand.
  await navigator.clipboard?.writeText(field.value).then(
    () => (byId("share-result").textContent = "Link copied"),
    () => undefined,
  );
}
