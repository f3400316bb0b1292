# Prometheus alert rules. They expect the job "trassa" with a "service" label on each target; docs/operations.md has both.
groups:
  - name: trassa
    rules:
      - alert: TrassaServiceDown
        expr: max by (service) (up{job="trassa"}) == 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "No replica of {{ $labels.service }} answers."}
      - alert: TrassaNoProgress
        expr: sum by (service) (trassa_consumer_lag) > 0 and sum by (service) (rate(trassa_cases_total{transport="kafka"}[5m])) == 0
        for: 5m
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.service }} has cases waiting and commits no results."}
      - alert: TrassaBacklog
        expr: sum by (service) (trassa_consumer_lag) > 600 * (sum by (service) (rate(trassa_cases_total{transport="kafka"}[5m])) > 0)
        for: 10m
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.service }} is more than ten minutes behind."}
      - alert: TrassaErrorResults
        expr: sum by (service, kind) (increase(trassa_cases_total{status="error"}[15m])) > 0
        labels: {severity: warning}
        annotations: {summary: "Cases of {{ $labels.kind }} got error results."}
      - alert: TrassaDeadLetters
        expr: sum by (service) (increase(trassa_dead_letters_total[15m])) > 0
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.service }} got records without a readable caseId."}
      - alert: TrassaTransactionsAborting
        expr: sum by (service) (increase(trassa_transactions_aborted_total[10m])) > 20
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.service }} keeps aborting transactions."}
