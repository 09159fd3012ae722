import { useMemo, type ReactElement } from "react";
import type { Cell } from "../../cells/cell";
import type { Key } from "../../cells/keys";
import type { ExplainedParameter, ExplainedStep } from "../../cells/result/explanation";
import { text } from "../../cells/text";
import { usePane } from "../context";
import { showValue } from "../display";
import { typedForm } from "../parameters/draft";
import { Bullets, Disclosure, Heading, Notice } from "../ui/controls";
import { DataTable } from "../ui/data-table";
import type { Calculated } from "./explain-cell";

const MOST_NOTES = 50;
const LONGEST_WRITTEN = 60;

function Step({ step: { name, value, formula, cells } }: { step: ExplainedStep }): ReactElement {
  const { language } = usePane();
  if (cells) {
    const hasHeader = cells.length > 1 && typeof cells[0][0] === "string";
    return (
      <DataTable
        captioned
        label={text(name, name)}
        header={hasHeader ? cells[0] : undefined}
        rows={cells.slice(Number(hasHeader))}
      />
    );
  }
  return (
    <div>
      <p>
        {value === "" ? (
          name
        ) : (
          <>
            {name}: <strong>{showValue(value, language)}</strong>
          </>
        )}
      </p>
      {formula && <p className="res-hint">{formula}</p>}
    </div>
  );
}

interface Input {
  readonly key: Key;
  readonly name: string;
  readonly value: Cell;
  readonly origin: string;
}

function Inputs({ inputs }: { inputs: readonly Input[] }): ReactElement {
  const { language } = usePane();
  return (
    <dl className="res-keys">
      {inputs.map(({ key, name, value, origin }, index) => (
        <div key={index}>
          <dt>
            {name}: <strong>{typedForm(key, value, language)}</strong>
          </dt>
          <dd className="res-hint">{origin}</dd>
        </div>
      ))}
    </dl>
  );
}

function shortened(written: string): string {
  return written.length > LONGEST_WRITTEN ? `${written.slice(0, LONGEST_WRITTEN)}…` : written;
}

/** Names the cell or range that a parameter was read from, where the formula does not hold the value itself. */
function originOf({ from, origin }: ExplainedParameter, written: string): string {
  if (/^(-?[\d.]+%?|"[^"]*"|TRUE|FALSE|)$/i.test(written)) return origin;
  return from === "typed" ? written : `${written}: ${origin}`;
}

/** Where a result came from: notes, arguments, parameters, steps and the article. */
export function Working({ calculated: { outcome, call } }: { calculated: Calculated }): ReactElement {
  const { language } = usePane();
  const explanation = useMemo(() => outcome.explain(language), [outcome, language]);
  const { source, steps, results, notes } = explanation;
  const written = (position: number): string => shortened(call.written[position] ?? "");
  const args = explanation.arguments.map((argument) => ({
    ...argument,
    origin: written(call.definition.args.indexOf(argument.key)),
  }));
  const parameters = explanation.parameters
    .map((parameter) => ({
      ...parameter,
      origin: originOf(parameter, parameter.position === undefined ? "" : written(parameter.position)),
    }))
    .sort((one, other) => Number(one.from === "default") - Number(other.from === "default"));
  const more = notes.length - MOST_NOTES;
  return (
    <>
      {notes.length > 0 && (
        <Notice tone="warning">
          <Heading words={text("Notes", "Notas")} />
          <Bullets
            items={[
              ...notes.slice(0, MOST_NOTES),
              ...(more > 0 ? [text(`And ${more} more, in the trace.`, `Y ${more} más, en la traza.`)] : []),
            ]}
          />
        </Notice>
      )}
      {args.length > 0 && (
        <Disclosure open title={text("Arguments", "Argumentos")}>
          <Inputs inputs={args} />
        </Disclosure>
      )}
      {parameters.length > 0 && (
        <Disclosure open title={text("Parameters and their origin", "Parámetros y su origen")}>
          <Inputs inputs={parameters} />
        </Disclosure>
      )}
      <Disclosure title={text("Steps", "Pasos")}>
        {steps.map((step, index) => (
          <Step key={index} step={step} />
        ))}
      </Disclosure>
      <Disclosure title={text("Result", "Resultado")} open={results.every(({ cells }) => !cells)}>
        {results.map((step, index) => (
          <Step key={index} step={step} />
        ))}
      </Disclosure>
      <Disclosure open title={text("Source of the method", "Fuente del método")}>
        <p className="res-hint">{source}</p>
      </Disclosure>
    </>
  );
}
