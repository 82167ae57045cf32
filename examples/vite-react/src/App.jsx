import { useState } from "react";
import { canonicalize } from "js:json";
import menu from "./menu.json" with <type: "json">;
import { changeCount, emptyOrder, extrasOf, totalOf } from "./order.js";

export function App() {
  // Setting state to an equal record is no change, so React skips the render.
  const [cup, setCup] = useState(#{ tea: "Assam", extras: #{} });
  const [order, setOrder] = useState(emptyOrder);
  const toggle = (name) =>
    setCup(name !in cup.extras ? #{ ...cup, extras[name]: true } : #{ ...cup, delete extras[name] });

  return (
    <main>
      <h1>Tea order</h1>
      <select aria-label="Tea" value={cup.tea} onChange={({ target }) => setCup(#{ ...cup, tea: target.value })}>
        {Object.keys(menu.teas).map((tea) => (
          <option key={tea}>{tea}</option>
        ))}
      </select>
      {Object.keys(menu.extras).map((name) => (
        <label key={name}>
          <input type="checkbox" checked={name in cup.extras} onChange={() => toggle(name)} /> {name}
        </label>
      ))}{" "}
      <button onClick={() => setOrder(changeCount(order, cup, 1))}>Add</button>
      <ul>
        {[...order.lines].map(([line, count]) => (
          <li key={canonicalize(line)}>
            {count} × {[line.tea, ...extrasOf(line)].join(", ")}{" "}
            <button onClick={() => setOrder(changeCount(order, line, -1))}>One less</button>
          </li>
        ))}
      </ul>
      <p role="status">Total: {(totalOf(order) / 100).toFixed(2)}</p>
    </main>
  );
}
