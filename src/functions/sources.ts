import { type Text, text } from "../cells/text";
import { joined } from "../cells/wording/phrase";

/** An article of the draft decree, cited with its standing. */
export function decree(article: string): Text {
  return text(
    `Decreto 2555 de 2010, art. ${article}, in the April 2024 draft amendment (not the enacted text)`,
    `Decreto 2555 de 2010, art. ${article}, según el proyecto de modificación de abril de 2024 (no es el texto expedido)`,
  );
}

/** A section of the SFC's paper on the reference rate and the RTIA, cited with its standing. */
export function sfcPaper(section: string): Text {
  return text(
    `SFC, Documento técnico de tasa de interés técnico y RTIA, section ${section} (a consultation paper)`,
    `SFC, Documento técnico de tasa de interés técnico y RTIA, sección ${section} (documento de consulta)`,
  );
}

/** A part of Chile's circular on matching. */
export function circular803(part: string): Text {
  return text(
    `Chile's insurance supervisor, Circular N° 803 of 1988, ${part} (as issued; not a Colombian rule)`,
    `Supervisor de seguros de Chile, Circular N° 803 de 1988, ${part} (texto original; no es una norma colombiana)`,
  );
}

/** A section of the thesis on NIIF 17 and Solvency II, through which their rules are known. */
export function thesisSection(section: string): Text {
  return text(
    `A thesis comparing life liabilities under NIIF 17 and Solvency II, section ${section} (second-hand)`,
    `Tesis que compara los pasivos de vida en la NIIF 17 y Solvencia II, sección ${section} (fuente secundaria)`,
  );
}

/** Authors and years, which read the same in both languages. */
export function literature(citation: string): Text {
  return text(citation, citation);
}

export function sources(...cited: Text[]): Text {
  return joined(cited, "; ");
}

/** Paragraphs of the standard. */
export function ifrs17(paragraphs: string): Text {
  return text(`IFRS 17, paragraphs ${paragraphs}`, `NIIF 17, párrafos ${paragraphs}`);
}
