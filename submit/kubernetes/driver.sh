# shellcheck shell=bash disable=SC2154 # `submit` sets log, submit, server, context and start_seconds
# Follows the driver's pod through the log of spark-submit. kubectl, if there is one, adds the reasons and the pod's log.

# As NAMESPACE:NAME. Empty until the pod exists.
driver_id() {
  sed -nE '/submission ID /{s/.*submission ID ([a-z0-9.:-]+).*/\1/p;q;}' "$log"
}

# spark-submit exits with 0 however the driver has ended, and tells the driver's status only in its log.
driver_status() {
  { grep -oE 'container name: [a-z0-9-]+|exit code: [0-9]+' "$log" || true; } |
    awk '$1 == "container" { container = $NF }
      $1 == "exit" && container == "spark-kubernetes-driver" { status = $NF }
      END { print status }'
}

ask_about_driver() {
  local id
  id=$(driver_id)
  command -v kubectl >/dev/null &&
    kubectl --server "$server" ${context:+--context "$context"} --namespace "${id%:*}" --request-timeout 60s \
      "$@" "pod/${id#*:}" </dev/null
}

show_log() {
  ask_about_driver logs --container spark-kubernetes-driver >&2
}

why_pending() {
  local waiting='.status.containerStatuses[*].state.waiting' reason
  reason=$(ask_about_driver get --output \
    "jsonpath={.status.conditions[?(@.type==\"PodScheduled\")].message}{${waiting}['reason','message']}" 2>/dev/null) || true
  echo "${reason:-no reason is known; see kubectl describe pod}"
}

# Its config maps, its service and its executors belong to the pod, and go with it.
delete_driver() {
  local said
  said=$("${submit[@]}" --kill "$(driver_id)" 2>&1) || say "the pod $(driver_id) could not be deleted: $said"
}

has_started() {
  grep -qE 'phase: (Running|Succeeded|Failed)' "$log"
}

# Says why the driver is pending, and at the deadline deletes it, which ends spark-submit.
watch_start() {
  local reason told=
  until [ -n "$(driver_id)" ]; do sleep 1; done
  SECONDS=0
  while sleep 5 && reason=$(has_started || why_pending) && ! has_started; do
    if [ "$SECONDS" -ge "$start_seconds" ]; then
      : >"$log.late"
      say "the driver has not started within $start_seconds s (CAREROTA_START_SECONDS), so its pod is deleted: $reason"
      delete_driver
      return
    fi
    [ "$reason" = "$told" ] || say "the driver's pod is pending: $reason"
    told=$reason
  done
}
