// How changesets writes a changelog. Its default also lists each dependency that is released at the same
// time, even if the range stays. When a range does change, version.js adds a changeset that says so.
const { default: standard } = require('@changesets/cli/changelog');

module.exports = { ...standard, getDependencyReleaseLine: async () => '' };
