version: "3"

vars:
  VERSION:
    sh: git describe --tags --always --dirty 2>/dev/null || echo devel

tasks:
  default:
    silent: true
    cmds:
      - "'{{.TASK_EXE}}' --list"

  run:
    desc: Solve BA500, or pass your own flags after --
    cmds:
      - go run ./cmd/cndp-actors {{.CLI_ARGS | default "-instance BA500"}}

  test:
    desc: Run the tests; flags such as -race go after --
    cmds:
      - go test {{.CLI_ARGS}} ./...

  invariants:
    desc: Check the engine's invariants on 10,000 seeded runs that mix clocks, topologies, scenarios and amnesia
    cmds:
      - go test ./actors -run '^TestInvariants$' -count 1 -timeout 0 -runs {{.RUNS | default 10000}}

  lint:
    desc: Check the Go code and the pages' scripts
    cmds:
      - bash .ci/lint-go
      - bash .ci/lint-js

  check-release:
    desc: Check that the Go names, flags, YAML keys and output fields of the last release are kept
    cmds:
      - bash .ci/check-api
      - go test ./cmd/cndp-actors -run Released

  record-release:
    desc: At a release, record its Go names and output fields as those to keep from now on
    cmds:
      - task: check-release
      - bash .ci/check-api record
      - go test ./cmd/cndp-actors -run Released -record

  bench:
    desc: Run the benchmarks, or those that match BENCH=pattern
    cmds:
      - go test -run '^$' -bench '{{.BENCH | default "."}}' -benchmem -p 1 -timeout 0 {{.CLI_ARGS}} ./...

  paper:
    desc: Run the paper's whole experiment, 20 runs a cell, into runs/paper; run it again to continue
    cmds:
      - go run ./cmd/cndp-actors fetch -instances BA500,BA1000,BA2500,BA5000,ER235,ER466,ER941,ER2344,FF250,FF500,FF1000,FF2000,WS250,WS500,WS1000,WS1500
      - >-
        go run ./cmd/cndp-actors study -instances paper -weights random,log -runs 20 -out runs/paper
        -algorithms mea,i-moead,i-dmoea-ec,i-moead:flip-rate=1/n,i-dmoea-ec:flip-rate=1/n,dmoea-ec:flip-rate=1/n {{.CLI_ARGS}}

  records:
    desc: Measure the tables of docs/records.md, in about three hours, from the files that it names; run it again to continue
    cmds:
      - go run ./internal/dev/measure -only records {{.CLI_ARGS}}

  performance:
    desc: Measure the tables of docs/performance.md, after task records; run it again to continue
    cmds:
      - go run ./internal/dev/measure -only performance {{.CLI_ARGS}}

  asynchrony:
    desc: Make the tables and figures of docs/asynchrony.md; run it again to continue
    cmds:
      - go run ./internal/dev/measure -only asynchrony {{.CLI_ARGS}}

  build:
    desc: Build bin/cndp-actors
    cmds:
      - go build -o bin/cndp-actors{{exeExt}} ./cmd/cndp-actors

  package:
    desc: Build static binaries for Linux, macOS and Windows in dist/
    vars:
      PLATFORMS: '{{.PLATFORMS | default "linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64"}}'
    cmds:
      - for: { var: PLATFORMS }
        task: package-one
        vars:
          SYSTEM: "{{dir .ITEM}}"
          PROCESSOR: "{{base .ITEM}}"

  package-one:
    internal: true
    vars:
      FOLDER: dist/cndp-actors-{{.VERSION}}-{{.SYSTEM}}-{{.PROCESSOR}}
    cmds:
      - >-
        CGO_ENABLED=0 GOOS={{.SYSTEM}} GOARCH={{.PROCESSOR}}
        go build -trimpath -ldflags '-s -w -X main.version={{.VERSION}}' -o {{.FOLDER}}/ ./cmd/cndp-actors
      - cp -R LICENSE README.md docs {{.FOLDER}}/
