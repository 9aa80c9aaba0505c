# What Spark builds the driver's pod on. It meets the Pod Security Standard `restricted`.
apiVersion: v1
kind: Pod
spec:
  securityContext:
    runAsNonRoot: true
    # The user and group `spark` of the image. The group may write to the claim at /data.
    runAsUser: 185
    fsGroup: 185
    seccompProfile: {type: RuntimeDefault}
  # After SIGTERM, the driver saves a checkpoint and ends within 25 s.
  terminationGracePeriodSeconds: 60
  containers:
    - name: spark-kubernetes-driver
      securityContext:
        allowPrivilegeEscalation: false
        capabilities: {drop: [ALL]}
