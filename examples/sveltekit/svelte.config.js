// To deploy, add your host's adapter under `kit`.
export default { kit: {} };
