/**
 * Years of its own claims that an insurer needs to estimate IBNR. Known second-hand: the technical paper of the April
 * 2024 draft decree gives them when it describes the regime of Decreto 2555 de 2010.
 */
export const HISTORY_YEARS = { general: 5, longTail: 10 } as const;

/** How the lines with the longer history are named: previsional, riesgos laborales, liability and surety. */
export const LONG_TAIL_LINES =
  /previsional|invalidez_y_sobrevivencia|laboral|profesional|workers|responsabilidad|liability|cumplimiento|fianza|caucion|surety|(^|_)(sis|arl|arp|rc|rce)(_|$)/;
