// What Excel for Windows gives a page as `window.external`. It runs before office.js, which is not modified.
// Batches go to the simulated workbook in Node, through `excelRequest`; `excelLocale` is set by the test.
(() => {
  const RICH_API_REQUEST = 93;
  const RICH_API_EVENT = 33;
  const SELECTION_EVENT = 2;
  const CALL_FUNCTION = 1000;
  const SUCCESS = 0;

  const safeArray = (...items) => ({ toArray: () => items });
  const handlers = new Map();
  const succeed = (done, ...values) => setTimeout(() => done(safeArray(SUCCESS, ...values)));

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "res",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => window.excelLocale,
    GetAppDataLocale: () => "es-CO",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 0,
    GetSolutionToken: () => "",
    GetSettings: () => ({ Read() {}, Write() {} }),
    // Excel 2021, the oldest that the add-in supports.
    GetSupportedMatrix: () =>
      JSON.stringify({ excelapi: "1.14", customfunctions: "1.7", customfunctionsruntime: "1.3", sharedruntime: "1.1" }),
  };

  const external = {
    // The last field is the sum of two flags: shared runtime (1) and custom functions (2).
    GetHostInfo: () => `Excel$Win32$16.01$${window.excelLocale}$$$disableLogging$3`,
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    RegisterEvent(event, _target, handler, done) {
      handlers.set(event, handler);
      succeed(done);
    },
    UnregisterEvent(event, _target, done) {
      handlers.delete(event);
      succeed(done);
    },
    async Execute(method, parameters, done) {
      if (method === RICH_API_REQUEST) succeed(done, [200, [], await window.excelRequest(parameters[0][4])]);
      else succeed(done);
    },
  };
  Object.defineProperty(window, "external", { value: external, writable: true, configurable: true });

  window.excelEvents = {
    selectionChanged: () => handlers.get(SELECTION_EVENT)?.(SELECTION_EVENT, safeArray()),
    callFunction: (invocation) =>
      handlers.get(RICH_API_EVENT)(RICH_API_EVENT, safeArray(safeArray(1, CALL_FUNCTION, "", invocation))),
  };
})();
