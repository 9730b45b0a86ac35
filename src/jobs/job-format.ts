export const JOB_FORMAT = 'datamaster-job/1';
