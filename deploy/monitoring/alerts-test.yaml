# promtool test rules alerts-test.yaml: a sound service raises nothing, and each trouble raises its own alert.
rule_files: [alerts.yaml]
evaluation_interval: 1m
tests:
  - interval: 1m
    input_series:
      - {series: 'up{job="trassa", service="sound", instance="a"}', values: 1x30}
      - {series: 'up{job="trassa", service="sound", instance="b"}', values: 0x30}
      - {series: 'trassa_consumer_lag{service="sound"}', values: 500x30}
      - {series: 'trassa_cases_total{service="sound", kind="k", status="passed", transport="kafka"}', values: 0+600x30}
      - {series: 'trassa_cases_total{service="sound", kind="k", status="error", transport="kafka"}', values: 3x30}
      - {series: 'trassa_dead_letters_total{service="sound"}', values: 2x30}
      - {series: 'trassa_transactions_aborted_total{service="sound"}', values: 0+1x30}
      - {series: 'trassa_consumer_lag{service="idle"}', values: 0x30}
      - {series: 'trassa_cases_total{service="idle", kind="k", status="passed", transport="kafka"}', values: 9x30}
      - {series: 'up{job="trassa", service="down"}', values: 0x30}
      - {series: 'trassa_consumer_lag{service="stuck"}', values: 4x30}
      - {series: 'trassa_cases_total{service="stuck", kind="k", status="passed", transport="kafka"}', values: 9x30}
      - {series: 'trassa_consumer_lag{service="behind"}', values: 7000x30}
      - {series: 'trassa_cases_total{service="behind", kind="k", status="passed", transport="kafka"}', values: 0+600x30}
      - {series: 'trassa_cases_total{service="erring", kind="k", status="error", transport="rest"}', values: 0x20 1x10}
      - {series: 'trassa_dead_letters_total{service="misfed"}', values: 0x20 1x10}
      - {series: 'trassa_transactions_aborted_total{service="aborting"}', values: 0+5x30}
    promql_expr_test:
      - expr: sum by (alertname, service) (ALERTS{alertstate="firing"})
        eval_time: 25m
        exp_samples:
          - {labels: '{alertname="TrassaServiceDown", service="down"}', value: 1}
          - {labels: '{alertname="TrassaNoProgress", service="stuck"}', value: 1}
          - {labels: '{alertname="TrassaBacklog", service="behind"}', value: 1}
          - {labels: '{alertname="TrassaErrorResults", service="erring"}', value: 1}
          - {labels: '{alertname="TrassaDeadLetters", service="misfed"}', value: 1}
          - {labels: '{alertname="TrassaTransactionsAborting", service="aborting"}', value: 1}
