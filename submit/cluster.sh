# shellcheck shell=bash
# What the submit scripts of YARN and Kubernetes share.

say() {
  echo "carerota: $1" >&2
}

fail() {
  echo "carerota: $1" >&2
  exit 2
}

# Sets `spark_options` to the words before `--`, if there is one, and `arguments` to the rest.
# shellcheck disable=SC2034 # the scripts read them
split_arguments() {
  spark_options=()
  arguments=("$@")
  local index
  for index in "${!arguments[@]}"; do
    if [ "${arguments[index]}" = -- ]; then
      spark_options=("${@:1:index}")
      arguments=("${@:index+2}")
      break
    fi
  done
  case ${arguments[0]:--} in
    -*) fail "a command must come first, or after spark-submit's options and --. For example:
  $0 --num-executors 20 -- solve INPUT --out DIR" ;;
  esac
}

# Sets `submit` to a spark-submit command for cluster mode, with the properties of a file. They go in one by one,
# because --properties-file would hide the cluster's spark-defaults.conf.
begin_command() {
  local master=$1 properties=$2 program key value
  program=$(command -v "${SPARK_HOME:+$SPARK_HOME/bin/}spark-submit") ||
    fail "spark-submit was not found. Set SPARK_HOME to a Spark 3.5 or 4.x."
  submit=("$program" --master "$master" --deploy-mode cluster --name carerota --class org.carerota.job.cli.Main)
  while read -r key value || [ -n "$key" ]; do
    case $key in
      '' | '#'*) ;;
      *) submit+=(--conf "$key=$value") ;;
    esac
  done <"$properties"
}
