import { useMemo, useState, type ReactElement } from "react";
import { text, type Language, type Text } from "../cells/text";
import type { Workbook } from "../workbook/workbook";
import { PaneContext, type Pane, type ScreenId } from "./context";
import { errorsLabel, ErrorsScreen, useErrors } from "./errors-screen";
import { ExplainScreen } from "./explain/explain-screen";
import { FinderScreen } from "./finder/finder-screen";
import { ParametersScreen } from "./parameters/parameters-screen";
import { SelfTestScreen } from "./self-test/self-test-screen";
import { ImportScreen } from "./import/import-screen";
import { RegisterScreen } from "./register/register-screen";
import { TemplatesScreen } from "./templates-screen";
import { Boundary } from "./ui/boundary";
import { Button } from "./ui/controls";
import { Tabs } from "./ui/tabs";

const OTHER_LANGUAGE = text("Español", "English");

const SCREENS: readonly { id: ScreenId; label: Text; view: ReactElement }[] = [
  { id: "import", label: text("Import", "Importar"), view: <ImportScreen /> },
  { id: "register", label: text("Register", "Registro"), view: <RegisterScreen /> },
  { id: "parameters", label: text("Parameters", "Parámetros"), view: <ParametersScreen /> },
  { id: "templates", label: text("Templates", "Plantillas"), view: <TemplatesScreen /> },
  { id: "explain", label: text("Explain", "Explicar"), view: <ExplainScreen /> },
  { id: "functions", label: text("Functions", "Funciones"), view: <FinderScreen /> },
  { id: "errors", label: errorsLabel(0), view: <ErrorsScreen /> },
  { id: "selfTest", label: text("Self-test", "Autoprueba"), view: <SelfTestScreen /> },
];

export function Shell({ workbook, firstLanguage }: { workbook: Workbook; firstLanguage: Language }): ReactElement {
  const [language, setLanguage] = useState(firstLanguage);
  const [screen, setScreen] = useState<ScreenId>("import");
  const pane = useMemo<Pane>(
    () => ({ workbook, language, screen, say: (words) => words[language] }),
    [workbook, language, screen],
  );
  const errors = useErrors().length;
  const tabs = SCREENS.map(({ id, label }) => ({ id, label: id === "errors" ? errorsLabel(errors) : label }));
  return (
    <PaneContext.Provider value={pane}>
      <div className="res-pane" lang={language}>
        <div className="res-header">
          <h1>RES</h1>
          <Button look="link" label={OTHER_LANGUAGE} onClick={() => setLanguage(language === "es" ? "en" : "es")} />
        </div>
        <Tabs tabs={tabs} onShow={setScreen} />
        {SCREENS.map(({ id, view }) => (
          <div
            key={id}
            className="res-screen"
            role="tabpanel"
            id={`res-screen-${id}`}
            aria-labelledby={`res-tab-${id}`}
            tabIndex={0}
            hidden={id !== screen}
          >
            <Boundary>{view}</Boundary>
          </div>
        ))}
      </div>
    </PaneContext.Provider>
  );
}
