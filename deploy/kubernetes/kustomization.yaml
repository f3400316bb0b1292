# Set your broker and identity provider in settings.yaml and your registry here, then: kubectl apply -k deploy/kubernetes
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - settings.yaml
  - ballast-service.yaml
  - seismic-service.yaml
  - support-service.yaml
