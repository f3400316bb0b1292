# What the three services share. Credentials go into an optional Secret named trassa, under the same sort of keys.
apiVersion: v1
kind: ConfigMap
metadata:
  name: trassa
data:
  # KEDA reads this too, from its own namespace, so give a fully qualified name.
  KAFKA_BOOTSTRAP_SERVERS: kafka.example.org:9092
  QUARKUS_OIDC_AUTH_SERVER_URL: https://login.example.org/realms/design
  QUARKUS_OIDC_TOKEN_AUDIENCE: trassa
  TRASSA_TOPICS_PARTITIONS: "12"
  TRASSA_TOPICS_REPLICATION: "3"
