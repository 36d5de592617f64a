// The WOFF2 decoder's glue code (Emscripten's embind) compiles each call from a string. Our Content-Security-Policy
// forbids that, and the decoder would then never start. This plugin puts a plain closure in its place.
import type { Plugin } from 'vite';

const COMPILED_CALL = /\(function\(\w+,\w+\)\{if\(!\(\w+ instanceof Function\)\).*?\}\)\(Function,\w+\)\.apply/;

/** Takes the values that embind would hand to the compiled function, in its order. */
const PLAIN_CALL = `((fail, invoke, target, runDestructors, resultType, classType, ...types) => (...values) => {
  const destructors = [];
  const result = invoke(target, ...values.map((value, index) => types[index].toWireType(destructors, value)));
  runDestructors(destructors);
  return resultType.fromWireType(result);
}).apply`;

export function woff2WithoutEval(): Plugin {
  return {
    name: 'woff2-without-eval',
    transform(code, id) {
      if (!id.endsWith('woff2-encoder/dist/decompress.js')) return undefined;
      if (!COMPILED_CALL.test(code)) this.error('woff2-encoder has changed. Check whether it still evaluates strings.');
      return { code: code.replace(COMPILED_CALL, PLAIN_CALL), map: null };
    },
  };
}
