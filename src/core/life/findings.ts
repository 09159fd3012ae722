export interface LifeFindings {
  ageOutsideTable: { age: number; firstAge: number; endAge: number };
}
