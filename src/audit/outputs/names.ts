// The files that an audit writes.
export const FINDINGS_NAME = 'findings.html';
export const FIGURES_NAME = 'figures.csv';
export const REBUILT_NAME = 'rebuilt.json';
export const CORRECTIONS_NAME = 'corrections.json';
