/** Three projects, each with Jest's defaults but for the setting that names it. */
module.exports = {
  projects: [
    { displayName: "node", roots: ["js"] },
    { displayName: "jsdom", roots: ["js"], testEnvironment: "jsdom" },
    { displayName: "ts-jest", roots: ["ts"], preset: "ts-jest" },
  ],
};
