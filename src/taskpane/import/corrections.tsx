import type { ReactElement, ReactNode } from "react";
import { label } from "../../cells/keys";
import { text } from "../../cells/text";
import {
  IGNORE,
  KIND_LABELS,
  KINDS,
  type Choices,
  type Kind,
  type Question,
  type Reading,
  type Setting,
} from "../../files";
import { columnLetters } from "../../workbook/address";
import { usePane } from "../context";
import { showValue } from "../display";
import { Disclosure, Select, TextField, UNCHOSEN } from "../ui/controls";

const AVERAGE = { value: "average", label: text("Average of a period…", "Promedio de un período…") };
const HEADER_ROWS_OFFERED = 30;

interface Props {
  readonly reading: Reading;
  readonly choices: Choices;
  readonly onChange: (choices: Choices) => void;
}

/** The day to take from a history, or the period to average. */
function DateChoice({ setting, choices, onChange }: Omit<Props, "reading"> & { setting: Setting }): ReactElement {
  const { from, to } = choices;
  const days = setting.options
    .map(({ value }) => value)
    .filter((value) => /^\d/.test(value))
    .sort();
  const averaging = from !== undefined || to !== undefined;
  const pick = (date: string): void =>
    onChange(
      date === AVERAGE.value
        ? { ...choices, date: undefined, from: days[0], to: days.at(-1) }
        : { ...choices, date: date || undefined, from: undefined, to: undefined },
    );
  return (
    <>
      <Select
        label={setting.label}
        value={averaging ? AVERAGE.value : (setting.value ?? "")}
        choices={[...(averaging || setting.value ? [] : [UNCHOSEN]), AVERAGE, ...setting.options]}
        onChange={pick}
      />
      {averaging && (
        <div className="res-pair">
          <TextField
            type="date"
            label={text("From", "Desde")}
            value={from ?? ""}
            onChange={(day) => onChange({ ...choices, from: day })}
          />
          <TextField
            type="date"
            label={text("To", "Hasta")}
            value={to ?? ""}
            onChange={(day) => onChange({ ...choices, to: day })}
          />
        </div>
      )}
    </>
  );
}

function Columns({ reading, choices, onChange }: Props): ReactElement {
  const { language } = usePane();
  const rows = Array.from({ length: Math.max(HEADER_ROWS_OFFERED, reading.headerRow) }, (_, row) => String(row + 1));
  const roles = reading.roles.map((role) => ({
    value: role,
    label: role === IGNORE ? text("Leave out", "Omitir") : label(role),
  }));
  return (
    <Disclosure
      title={text("Header and columns", "Encabezado y columnas")}
      open={reading.problem !== undefined || undefined}
    >
      <Select
        label={text("Header row", "Fila del encabezado")}
        value={String(reading.headerRow)}
        choices={[
          { value: "0", label: text("No header", "Sin encabezado") },
          ...rows.map((row) => ({ value: row, label: row })),
        ]}
        onChange={(row) => onChange({ ...choices, headerRow: Number(row), roles: undefined })}
      />
      {reading.columns.map(({ index, header, role, sample }) => {
        const cells = sample.map((cell) => showValue(cell, language, "label")).join(" · ");
        return (
          <Select
            key={index}
            label={[columnLetters(index), header].filter(Boolean).join(": ")}
            hint={text(cells, cells)}
            value={role}
            choices={reading.roles.includes(role) ? roles : [{ value: role, label: role }, ...roles]}
            onChange={(chosen) => onChange({ ...choices, roles: { ...choices.roles, [index]: chosen } })}
          />
        );
      })}
    </Disclosure>
  );
}

/** A choice, marked and with its cause while it is an open question. */
function Asked({ question, children }: { question?: Question; children: ReactNode }): ReactElement {
  const { say } = usePane();
  return (
    <div className={question ? "res-notice warning res-stack" : "res-stack"}>
      {question && <p role="status">{say(question.text)}</p>}
      {children}
    </div>
  );
}

/** How the file was read, with each choice open to correction, and the questions that the file leaves. */
export function Corrections(props: Props): ReactElement {
  const { reading, choices, onChange } = props;
  const unlisted = reading.questions.filter(({ key }) => !reading.settings.some((setting) => setting.key === key));
  const settings = [...reading.settings, ...unlisted].filter(({ key }) => key !== "sheet");
  const sheetQuestion = reading.questions.find(({ key }) => key === "sheet");
  const sheets = reading.sheets.map(({ name }) => ({ value: name, label: name }));
  const sheetChoice = (
    <Select
      label={text("Sheet", "Hoja")}
      value={sheetQuestion ? "" : reading.sheet}
      choices={sheetQuestion ? [UNCHOSEN, ...sheets] : sheets}
      onChange={(sheet) => onChange({ sheet })}
    />
  );
  const sheet = sheets.length > 1 && (
    <Asked key="sheet" question={sheetQuestion}>
      {sheetChoice}
    </Asked>
  );
  // The rest depends on the sheet. Keyed, so that the list keeps the focus when the rest appears.
  if (sheetQuestion) return <>{sheet}</>;
  return (
    <>
      {sheet}
      <Select
        label={text("Kind of table", "Tipo de tabla")}
        value={reading.kind}
        choices={KINDS.map((kind) => ({ value: kind, label: KIND_LABELS[kind] }))}
        onChange={(kind) => onChange({ ...choices, kind: kind as Kind, roles: undefined, series: undefined })}
      />
      {settings.map((setting) => (
        <Asked key={setting.key} question={reading.questions.find(({ key }) => key === setting.key)}>
          {setting.key === "date" ? (
            <DateChoice setting={setting} choices={choices} onChange={onChange} />
          ) : (
            <Select
              label={setting.label}
              value={setting.value ?? ""}
              choices={setting.value === undefined ? [UNCHOSEN, ...setting.options] : setting.options}
              onChange={(value) => onChange({ ...choices, [setting.key]: value })}
            />
          )}
        </Asked>
      ))}
      <Columns {...props} />
    </>
  );
}
