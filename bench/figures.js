export const percentile = (values, percent) =>
  values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];

export const median = (values) => percentile(values, 50);

export const verdict = (isMet, finding) => console.log(`${isMet ? 'met' : 'MISSED'}: ${finding}`);

/** For Node's --import: the process prints its use of time and memory as it ends. */
export const REPORT_USE =
  'data:text/javascript,process.on("exit",()=>console.log(JSON.stringify(process.resourceUsage())))';
