name: node-atob
version: 20.20.2
language: JavaScript
homepage: https://nodejs.org/api/globals.html#atobdata
install:
  from: interpreter
  package: node
specs:
  base64-whatwg:
    stream: node node_atob.mjs
    call: btoa, atob
    forms: [none]
