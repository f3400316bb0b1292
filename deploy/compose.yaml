# Trassa on one machine, with ports on loopback only and no tokens. From the project's root, after mvn package:
#   docker compose -f deploy/compose.yaml up --build
#   deploy/trassa run examples --bootstrap 127.0.0.1:9092
name: trassa

services:
  kafka:
    image: docker.io/apache/kafka:4.1.2
    ports: ["127.0.0.1:9092:9092"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: INSIDE://:19092,OUTSIDE://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:19092,OUTSIDE://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,OUTSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
    healthcheck:
      test: ["CMD", "/opt/kafka/bin/kafka-broker-api-versions.sh", "--bootstrap-server", "kafka:19092"]
      interval: 10s
      retries: 12

  ballast-service:
    build: {context: .., dockerfile: deploy/Containerfile, args: {SERVICE: ballast}}
    ports: ["127.0.0.1:8081:8080", "127.0.0.1:9001:9000"]
    environment:
      KAFKA_BOOTSTRAP_SERVERS: kafka:19092
      TRASSA_REST_REQUIRE_TOKEN: "false"
    depends_on: {kafka: {condition: service_healthy}}
    mem_limit: 600m
    read_only: true
    tmpfs: [/tmp]
    stop_grace_period: 40s

  seismic-service:
    build: {context: .., dockerfile: deploy/Containerfile, args: {SERVICE: seismic}}
    ports: ["127.0.0.1:8082:8080", "127.0.0.1:9002:9000"]
    environment:
      KAFKA_BOOTSTRAP_SERVERS: kafka:19092
      TRASSA_REST_REQUIRE_TOKEN: "false"
    depends_on: {kafka: {condition: service_healthy}}
    mem_limit: 600m
    read_only: true
    tmpfs: [/tmp]
    stop_grace_period: 40s

  support-service:
    build: {context: .., dockerfile: deploy/Containerfile, args: {SERVICE: support}}
    ports: ["127.0.0.1:8083:8080", "127.0.0.1:9003:9000"]
    environment:
      KAFKA_BOOTSTRAP_SERVERS: kafka:19092
      TRASSA_REST_REQUIRE_TOKEN: "false"
    depends_on: {kafka: {condition: service_healthy}}
    mem_limit: 600m
    read_only: true
    tmpfs: [/tmp]
    stop_grace_period: 40s
