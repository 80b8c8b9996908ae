const { default: Environment } = require('@jest/environment-jsdom-abstract');

module.exports = class extends Environment {
  constructor(config, context) {
    super(config, context, require('jsdom-newest'));
  }
};
