/** Refuses a circle of imports. Imports of types count, and so does a lazy `require`. */
module.exports = {
  forbidden: [{ name: 'no-circle', severity: 'error', from: {}, to: { circular: true } }],
  options: {
    tsPreCompilationDeps: true,
    includeOnly: '^(src|tools)/',
  },
};
