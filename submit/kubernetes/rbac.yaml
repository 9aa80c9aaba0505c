# The driver's account, and what it may do: run executors in its own namespace, and clear up after them.
apiVersion: v1
kind: Namespace
metadata:
  name: carerota
---
apiVersion: v1
kind: ServiceAccount
metadata:
  name: carerota
  namespace: carerota
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: carerota-driver
  namespace: carerota
rules:
  - apiGroups: [""]
    resources: [pods, configmaps, services]
    verbs: [get, list, watch, create, patch, update, delete, deletecollection]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: carerota-driver
  namespace: carerota
roleRef:
  apiGroup: rbac.authorization.k8s.io
  kind: Role
  name: carerota-driver
subjects:
  - kind: ServiceAccount
    name: carerota
    namespace: carerota
---
# What the script `submit` needs. Bind it to whoever runs that.
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: carerota-submitter
  namespace: carerota
rules:
  - apiGroups: [""]
    resources: [pods, configmaps, services]
    verbs: [get, list, watch, create, patch, delete]
  - apiGroups: [""]
    resources: [pods/log]
    verbs: [get]
  # Spark 4 fences the executors in with one.
  - apiGroups: [networking.k8s.io]
    resources: [networkpolicies]
    verbs: [get, create, patch, delete]
