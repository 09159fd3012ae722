import { useState, type ReactElement } from "react";
import { bothNames, KEYS, type Key } from "../../cells/keys";
import { choicesOf } from "../../cells/read/value";
import { text, type Text } from "../../cells/text";
import { usePane } from "../context";
import { CAPTIONS } from "../register/block";
import { Button, Select, TextField, UNCHOSEN } from "../ui/controls";
import { checkValue, settableKeys, sourceOf, type DraftRow } from "./draft";

function hintFor(key: Key): Text {
  const { about, choices } = KEYS[key];
  const words = choicesOf(key);
  return choices ? text(`${about.en} (${words.en})`, `${about.es} (${words.es})`) : about;
}

interface RowProps {
  readonly row: DraftRow;
  readonly onChange: (row: DraftRow) => void;
  readonly onRemove: () => void;
}

function Row({ row, onChange, onRemove }: RowProps): ReactElement {
  const { language, say } = usePane();
  const { key, typed } = row;
  const [citing, setCiting] = useState(false);
  const source = sourceOf(row, language);
  return (
    <li className="res-card">
      <TextField
        label={bothNames(key)}
        value={typed}
        hint={hintFor(key)}
        problem={checkValue(key, typed).problem}
        onChange={(value) => onChange({ ...row, typed: value })}
      />
      {citing ? (
        <TextField label={CAPTIONS.source} value={source} onChange={(value) => onChange({ ...row, source: value })} />
      ) : (
        source && <p className="res-hint">{`${say(CAPTIONS.source)}: ${source}`}</p>
      )}
      <div className="res-row">
        <Button
          look="link"
          about={key}
          label={citing ? text("Done", "Listo") : text("Edit the source", "Editar la fuente")}
          onClick={() => setCiting(!citing)}
        />
        <Button look="link" about={key} label={text("Remove", "Quitar")} onClick={onRemove} />
      </div>
    </li>
  );
}

export function Editor({
  rows,
  onChange,
}: {
  rows: readonly DraftRow[];
  onChange: (rows: DraftRow[]) => void;
}): ReactElement {
  const [adding, setAdding] = useState("");
  const free = settableKeys().filter((key) => !rows.some((row) => row.key === key));
  const chosen = free.find((key) => key === adding);
  return (
    <>
      <ul className="res-list">
        {rows.map((row) => (
          <Row
            key={row.key}
            row={row}
            onChange={(changed) => onChange(rows.map((other) => (other === row ? changed : other)))}
            onRemove={() => onChange(rows.filter((other) => other !== row))}
          />
        ))}
      </ul>
      <Select
        label={text("Another parameter", "Otro parámetro")}
        value={chosen ?? ""}
        hint={chosen && KEYS[chosen].about}
        choices={[UNCHOSEN, ...free.map((key) => ({ value: key, label: bothNames(key) }))]}
        onChange={setAdding}
      />
      <Button
        label={text("Add", "Agregar")}
        disabled={!chosen}
        onClick={() => chosen && onChange([...rows, { key: chosen, typed: "" }])}
      />
    </>
  );
}
