version: "2"
run:
  relative-path-mode: gomod
linters:
  default: standard # errcheck, ineffassign, staticcheck, unused
  disable:
    - govet # lint-go runs go vet itself
  enable:
    - bodyclose
    - depguard
    - errorlint
    - nolintlint
    - revive
    - unconvert
  settings:
    # The direction of imports. Each folder lists those of ours that it may import; tests are free.
    depguard:
      rules:
        evaluator:
          files: ["${base-path}/evaluator/**", "!$test"]
          list-mode: lax
          deny: &ours
            - pkg: github.com/cndp-actors/cndp-actors/
              desc: imports run one way; see docs/architecture.md
        config:
          files: ["${base-path}/config/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - &base github.com/cndp-actors/cndp-actors/internal/base
            - &cli github.com/cndp-actors/cndp-actors/internal/cli
            - &textfile github.com/cndp-actors/cndp-actors/internal/input/textfile
        membranes:
          files: ["${base-path}/membranes/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - &evaluator github.com/cndp-actors/cndp-actors/evaluator
            - &config github.com/cndp-actors/cndp-actors/config
            - &membranes github.com/cndp-actors/cndp-actors/membranes
        actors:
          files: ["${base-path}/actors/**", "!${base-path}/actors/load/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow: [*evaluator, *config, *membranes, &actors github.com/cndp-actors/cndp-actors/actors, *base]
        base:
          files: ["${base-path}/internal/base/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow: [*base]
        cli:
          files: ["${base-path}/internal/cli/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow: [*base, *cli]
        input:
          files: ["${base-path}/internal/input/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow: [*evaluator, *base, *cli, &input github.com/cndp-actors/cndp-actors/internal/input]
        cluster:
          files: ["${base-path}/internal/cluster/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow: [*evaluator, *config, *membranes, *actors, *base, *cli, *input, &run github.com/cndp-actors/cndp-actors/internal/run, &cluster github.com/cndp-actors/cndp-actors/internal/cluster]
        run:
          files: ["${base-path}/internal/run/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow: [*evaluator, *config, *membranes, *actors, *base, *cli, *input, *run]
        load:
          files: ["${base-path}/actors/load/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow: [*evaluator, *input, *run]
        study:
          files: ["${base-path}/internal/study/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow: [*evaluator, *config, *membranes, *actors, *base, *cli, *input, *run, &study github.com/cndp-actors/cndp-actors/internal/study]
        view:
          files: ["${base-path}/internal/view/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow: [*evaluator, *config, *membranes, *actors, *base, *cli, *input, *run, *study, &view github.com/cndp-actors/cndp-actors/internal/view]
        messagelog:
          files: ["${base-path}/internal/messagelog/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow: [*evaluator, *config, *membranes, *actors, *base, *cli, *input, *view, &messagelog github.com/cndp-actors/cndp-actors/internal/messagelog]
        dev:
          files: [$all, "!${base-path}/internal/dev/**", "!$test"]
          list-mode: lax
          deny:
            - pkg: github.com/cndp-actors/cndp-actors/internal/dev
              desc: only tests and internal/dev may import it
    nolintlint:
      require-explanation: true
      require-specific: true
    revive:
      rules:
        - name: context-as-argument
        - name: error-naming
        - name: error-strings
        - name: exported
        - name: indent-error-flow
        - name: package-comments
        - name: receiver-naming
        - name: var-naming
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
