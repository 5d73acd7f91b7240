/**
 * Every release, oldest first: whatever worked on one must work today. This is the one place that
 * names them. It imports nothing, so that the cost guard can read it too.
 *
 * `programs` are those of `fixtures/released` that were first written against it.
 */
export const RELEASES = [
  { commit: '3f06aaee7e5883ca81cb4a95acdb75b9db5fb350', programs: ['subclasses'], classes: 8 },
  {
    commit: '6cde0511a6313fe1f9144e39aa0faff0c2f6aac0',
    programs: ['deques-and-heaps'],
    classes: 11,
  },
  {
    commit: '17a59856284a7f0124f30bc8321d6c5b8f70e659',
    programs: ['entries-and-waiting'],
    classes: 11,
  },
  {
    commit: '631a3d82fdfed7daa6c46a053468065de2bb5f1f',
    programs: ['walks-and-moves'],
    classes: 11,
  },
  {
    commit: '7aac46317fe21d79286980eb0daf64d7a2522540',
    programs: ['functions-and-bases'],
    classes: 11,
  },
  {
    commit: '02ed1192b1db6e1cc5017cab8fe1f85a924067c2',
    programs: ['storage-and-errors'],
    classes: 11,
  },
];
