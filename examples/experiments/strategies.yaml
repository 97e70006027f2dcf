# yaml-language-server: $schema=../../docs/experiment.schema.json
version: 1
title: Strategies on published algorithms
description: >
  The paper's construction, the one on three variables, and the default on five variables and on any number.
  Where a construction passes the limit on output, its answer is unknown.
limits:
  max-output: 1000000
  timeout: 600

steps:
  - name: lengths
    command: straighten
    programs: ../algorithms/*.mdw
    compare: length
    cases:
      - {name: paper, strategy: paper, registers: 8}
      - {name: three, strategy: three, registers: 3}
      - {name: default, expect: {registers: {at-most: 5}}}
      - {name: any, registers: any, expect: {verdict: total}}
