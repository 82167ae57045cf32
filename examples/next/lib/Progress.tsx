"use client";

import { type ReactNode, useState } from "react";

export function Progress({ name, lengths }: { name: string; lengths: Record<string, number> }): ReactNode {
  const [read, setRead] = useState<Record<string, number>>({});

  function readOn(title: string) {
    setRead({ ...read, [title] as pages: Math.min((pages ?? 0) + 50, lengths[title]) });
  }

  return (
    <section>
      <h2>{name}</h2>
      {Object.entries(lengths).map(([title, pages]) => (
        <p key={title}>
          <button onClick={() => readOn(title)}>{title}</button>{" "}
          <output>{title !in read ? "not begun" : `${read[title]} of ${pages} pages`}</output>
        </p>
      ))}
    </section>
  );
}
