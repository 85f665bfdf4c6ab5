// The package's functions for a `require` that cannot load an ES module, such as Jest's.
import path = require('node:path');
import url = require('node:url');
import vm = require('node:vm');

type Library = typeof import('../index.js', { with: { 'resolution-mode': 'import' }});

/** Through Node's own loader, since Jest's takes `import()` only with a flag. */
function library(): Promise<Library> {
  const loader = { filename: __filename, importModuleDynamically: vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER };
  const load: (address: string) => Promise<Library> = vm.runInThisContext('(address) => import(address)', loader);
  return load(url.pathToFileURL(path.join(__dirname, '../index.js')).href);
}

const functions: Pick<Library, 'verify' | 'diff' | 'startAppng' | 'connect'> = {
  verify: async (...given) => (await library()).verify(...given),
  diff: async (...given) => (await library()).diff(...given),
  startAppng: async (...given) => (await library()).startAppng(...given),
  connect: async (...given) => (await library()).connect(...given),
};

export = functions;
