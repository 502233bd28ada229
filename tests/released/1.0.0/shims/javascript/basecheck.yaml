format-version: 1
name: javascript
specs:
  base45:
    stream: node basecheck_shim/shim.mjs
