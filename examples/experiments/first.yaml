# yaml-language-server: $schema=../../docs/experiment.schema.json
version: 1
meadows:
  f7: {provider: modular, modulus: 7}
programs:
  reciprocal: ../reciprocal.pga
  doubling: ../doubling.pga
steps:
  - command: run
    programs: reciprocal
    in: [Q, f7]
    inputs: -2..2
    expect: {outcome: terminated}
  - command: total
    programs: [reciprocal, doubling]
    over: [fields, char0, f7]
    compare: verdict
