module.exports = {
  hooks: {
    // A published manifest needs no dev dependencies, and pnpm writes them in a varying order, which
    // would give two tarballs of one build different checksums.
    beforePacking: (manifest) => ({ ...manifest, devDependencies: undefined }),
  },
};
