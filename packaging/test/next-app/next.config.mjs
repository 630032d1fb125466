// The test runs the compiler itself.
export default { typescript: { ignoreBuildErrors: true } };
