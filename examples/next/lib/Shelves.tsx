import type { ReactNode } from "react";
import books from "@/lib/books.json" with { type: "json" };
import motto from "./motto.txt" with { type: "text" };
import { Progress } from "./Progress";

/** A server component: the list of books stays out of the browser's bundle. */
export function Shelves(): ReactNode {
  let shelves: Record<string, Record<string, number>> = {};
  for (const { title, shelf, pages } of books) shelves = shelves.{ [shelf].{ [title]: pages } };

  return (
    <main>
      <h1>{motto}</h1>
      {Object.entries(shelves).map(([name, lengths]) => (
        <Progress key={name} name={name} lengths={lengths} />
      ))}
    </main>
  );
}
