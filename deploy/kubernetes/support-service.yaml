apiVersion: apps/v1
kind: Deployment
metadata:
  name: support-service
  labels: {app.kubernetes.io/name: support-service, app.kubernetes.io/part-of: trassa}
spec:
  # KEDA sets the number of replicas.
  selector:
    matchLabels: {app.kubernetes.io/name: support-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: support-service, app.kubernetes.io/part-of: trassa}
    spec:
      automountServiceAccountToken: false
      # Service links would add KAFKA_* variables that read as client settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 40
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: support-service
          image: trassa/support-service:0.1.0
          ports:
            - {name: http, containerPort: 8080}
            - {name: management, containerPort: 9000}
          envFrom:
            - configMapRef: {name: trassa}
            - secretRef: {name: trassa, optional: true}
          resources:
            requests: {cpu: "1", memory: 450Mi}
            limits: {memory: 600Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          # Start-up asks for liveness, so that a broker that is away causes no restarts.
          startupProbe:
            httpGet: {path: /q/health/live, port: management}
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /q/health/live, port: management}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /q/health/ready, port: management}
            timeoutSeconds: 5
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: support-service
  labels: {app.kubernetes.io/name: support-service, app.kubernetes.io/part-of: trassa}
spec:
  selector: {app.kubernetes.io/name: support-service}
  ports:
    - {name: http, port: 80, targetPort: http}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: support-service
spec:
  scaleTargetRef: {name: support-service}
  minReplicaCount: 1
  # The partition count; further replicas would stand idle.
  maxReplicaCount: 12
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        topic: trassa.support.cases
        consumerGroup: trassa.support-service
        lagThreshold: "1000"
        offsetResetPolicy: earliest
