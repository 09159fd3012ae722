import { useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { text } from "../../cells/text";
import type { FunctionDefinition } from "../../functions";
import { usePane } from "../context";
import { Button, Heading, Hint, TextField } from "../ui/controls";
import { FunctionHelp } from "./function-help";
import { findFunctions } from "./search";

export function FinderScreen(): ReactElement {
  const { say } = usePane();
  const [query, setQuery] = useState("");
  const [chosen, setChosen] = useState<FunctionDefinition>();
  const found = useMemo(() => findFunctions(query), [query]);
  const [list, title] = [useRef<HTMLDivElement>(null), useRef<HTMLHeadingElement>(null)];
  // The focus goes to the help when it opens, and back to the search when it closes.
  useEffect(() => {
    if (!chosen) return undefined;
    title.current?.focus();
    return () => list.current?.querySelector("input")?.focus();
  }, [chosen]);
  return (
    <>
      <div ref={list} className="res-stack" hidden={chosen !== undefined}>
        <Heading level={2} words={text("Find a function", "Buscar una función")} />
        <TextField
          type="search"
          label={text("Search in English or Spanish", "Busque en español o en inglés")}
          value={query}
          onChange={setQuery}
        />
        <p className="res-hint" role="status">
          {say(text(`Functions found: ${found.length}`, `Funciones encontradas: ${found.length}`))}
        </p>
        <ul className="res-list">
          {found.map((definition) => (
            <li key={definition.id}>
              <Button
                look="link"
                label={text(`RES.${definition.id}`, `RES.${definition.id}`)}
                onClick={() => setChosen(definition)}
              />
              <Hint words={definition.summary} />
            </li>
          ))}
        </ul>
      </div>
      {chosen && (
        <>
          <Button
            look="link"
            label={text("‹ Back to the search", "‹ Volver a la búsqueda")}
            onClick={() => setChosen(undefined)}
          />
          <h2 ref={title} tabIndex={-1}>
            RES.{chosen.id}
          </h2>
          <FunctionHelp definition={chosen} />
        </>
      )}
    </>
  );
}
