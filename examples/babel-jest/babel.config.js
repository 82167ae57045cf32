module.exports = { presets: ["@demerara/babel-preset"] };
