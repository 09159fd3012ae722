import { useEffect, useId, useRef, type ReactElement, type ReactNode } from "react";
import { text, type Text } from "../../cells/text";
import { usePane } from "../context";

interface ButtonProps {
  readonly label: Text;
  readonly onClick: () => void;
  readonly look?: "primary" | "link";
  readonly disabled?: boolean;
  /** What it acts on, for screen readers, where several buttons have one label. */
  readonly about?: string;
}

/** A disabled button keeps the focus, so that keyboard users do not lose their place while work runs. */
export function Button({ label, onClick, look, disabled, about }: ButtonProps): ReactElement {
  const { say } = usePane();
  return (
    <button
      type="button"
      className={`res-button ${look ?? ""}`}
      aria-disabled={disabled}
      aria-label={about && `${say(label)}: ${about}`}
      onClick={() => disabled || onClick()}
    >
      {say(label)}
    </button>
  );
}

interface FileButtonProps {
  readonly label: Text;
  readonly accept: string;
  readonly onFile: (file: File) => void;
  readonly look?: ButtonProps["look"];
  readonly disabled?: boolean;
}

export function FileButton({ accept, onFile, ...button }: FileButtonProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        hidden
        type="file"
        accept={accept}
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Emptied, so that choosing the same file again is noticed.
          target.value = "";
          if (file) onFile(file);
        }}
      />
    </>
  );
}

interface FieldProps {
  readonly label: Text | string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly hint?: Text;
  readonly problem?: Text;
}

interface Wiring {
  readonly id: string;
  readonly value: string;
  readonly onChange: (event: { target: { value: string } }) => void;
  readonly "aria-invalid": boolean;
  readonly "aria-describedby": string;
}

function Field({
  label,
  value,
  onChange,
  hint,
  problem,
  control,
}: FieldProps & { control: (wiring: Wiring) => ReactNode }): ReactElement {
  const { say } = usePane();
  const id = useId();
  return (
    <div className="res-field">
      <label htmlFor={id}>{typeof label === "string" ? label : say(label)}</label>
      {control({
        id,
        value,
        onChange: ({ target }) => onChange(target.value),
        "aria-invalid": problem !== undefined,
        "aria-describedby": `${id}-help`,
      })}
      <div id={`${id}-help`} aria-live="polite">
        {problem && <p className="res-problem">{say(problem)}</p>}
        {hint && <p className="res-hint">{say(hint)}</p>}
      </div>
    </div>
  );
}

export function TextField({
  type = "text",
  ...field
}: FieldProps & { type?: "text" | "search" | "date" }): ReactElement {
  return (
    <Field {...field} control={(wiring) => <input type={type} spellCheck={false} autoComplete="off" {...wiring} />} />
  );
}

export function TextArea(field: FieldProps): ReactElement {
  return <Field {...field} control={(wiring) => <textarea rows={4} spellCheck={false} {...wiring} />} />;
}

export interface Choice {
  readonly value: string;
  readonly label: Text | string;
}

/** The first choice of a list that has no default. */
export const UNCHOSEN: Choice = { value: "", label: text("Choose…", "Elija…") };

export function Select({ choices, ...field }: FieldProps & { choices: readonly Choice[] }): ReactElement {
  const { say } = usePane();
  const options = choices.map(({ value, label }) => (
    <option key={value} value={value}>
      {typeof label === "string" ? label : say(label)}
    </option>
  ));
  return <Field {...field} control={(wiring) => <select {...wiring}>{options}</select>} />;
}

export function Notice({
  tone,
  children,
}: {
  tone?: "success" | "warning" | "error";
  children: ReactNode;
}): ReactElement {
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (tone === "success" || tone === "error") notice.current?.scrollIntoView({ block: "nearest" });
  }, [tone]);
  return (
    <div ref={notice} className={`res-notice ${tone ?? ""}`} role={tone === "error" ? "alert" : "status"}>
      {children}
    </div>
  );
}

export function Bullets({ items }: { items: readonly (Text | string)[] }): ReactElement {
  const { say } = usePane();
  return (
    <ul className="res-bullets">
      {items.map((item, index) => (
        <li key={index}>{typeof item === "string" ? item : say(item)}</li>
      ))}
    </ul>
  );
}

/** Labelled values. One without a value is left out. */
export function Facts({ facts }: { facts: readonly (readonly [Text, string | undefined])[] }): ReactElement {
  const { say } = usePane();
  return (
    <dl className="res-facts">
      {facts.flatMap(([label, value]) =>
        value ? [<dt key={label.en}>{say(label)}</dt>, <dd key={`${label.en}:`}>{value}</dd>] : [],
      )}
    </dl>
  );
}

export function Hint({ words }: { words: Text }): ReactElement {
  return <p className="res-hint">{usePane().say(words)}</p>;
}

export function Heading({ words, level = 3 }: { words: Text; level?: 2 | 3 }): ReactElement {
  const Tag = level === 2 ? "h2" : "h3";
  return <Tag>{usePane().say(words)}</Tag>;
}

export function Disclosure({
  title,
  open,
  children,
}: {
  title: Text;
  open?: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <details open={open}>
      <summary>{usePane().say(title)}</summary>
      <div className="res-stack">{children}</div>
    </details>
  );
}
