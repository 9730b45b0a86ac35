/** The build turns these imports into a data URL, and into the file's text. */
declare module '*?inline' {
  const url: string;
  export default url;
}
declare module '*?raw' {
  const text: string;
  export default text;
}
