// What a file reaches through other files. ESLint checks what each one imports itself.
export default {
  forbidden: [
    { name: 'no-circle', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'definition-needs-no-dom',
      severity: 'error',
      from: { path: '^src/elements/[^/]+/definition\\.ts$' },
      to: { path: '^src/(widget|page)/|^node_modules/@?lit', reachable: true },
    },
  ],
  options: {
    // An import of types alone counts too.
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
