# What Spark builds the executors' pods on. It meets the Pod Security Standard `restricted`.
apiVersion: v1
kind: Pod
spec:
  securityContext:
    runAsNonRoot: true
    runAsUser: 185
    seccompProfile: {type: RuntimeDefault}
  automountServiceAccountToken: false
  containers:
    - name: spark-kubernetes-executor
      securityContext:
        allowPrivilegeEscalation: false
        capabilities: {drop: [ALL]}
