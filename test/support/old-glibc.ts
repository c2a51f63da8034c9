const LOADER = `process.dlopen = (_, file) => {
  const message = "/lib64/libc.so.6: version \`GLIBC_2.33' not found (required by " + file + ")";
  throw Object.assign(new Error(message), { code: 'ERR_DLOPEN_FAILED' });
};`;

/** The environment of a process in which every addon fails to load, in the words of RHEL 8's loader. */
export const OLD_GLIBC = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(LOADER)}` };
