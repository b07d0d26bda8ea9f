# A standalone master and two workers from the Maven artifacts, on the loopback address and free ports.
# The scripts beside it source this file. All that it starts is stopped, and $work removed, when they exit.
# shellcheck shell=bash

scripts=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$(cd "$scripts/../.." && pwd)
home=$("$root/restock-spark" --home)
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
work=$(mktemp -d)
daemons=()
workers=()

export SPARK_LOCAL_IP=127.0.0.1 SPARK_HOME=$home SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_DIRS=$work/scratch
export SPARK_CONF_DIR=$root/planner-spark/conf

fail() {
    echo "$1" >&2
    exit 1
}

# Prints the ids of a process of ours and of its children, such as a worker's executor.
with_children() {
    echo "$1"
    pgrep -P "$1" || true
}

stop_cluster() {
    local daemon
    for daemon in "${daemons[@]}"; do
        with_children "$daemon" | xargs kill -KILL 2>/dev/null || true
        wait "$daemon" 2>/dev/null || true
    done
    daemons=()
    workers=()
}
trap 'stop_cluster; rm -rf "$work"' EXIT
trap 'exit 130' INT TERM HUP

# await LOG PATTERN COUNT PROCESS: waits until so many lines match, while the process lives.
await() {
    local tries
    for ((tries = 0; tries < 3000; tries++)); do
        [ "$(grep -c -- "$2" "$1")" -lt "$3" ] || return 0
        kill -0 "$4" 2>/dev/null || break
        sleep 0.1
    done
    tail -n 30 "$1" >&2
    fail "$1 never showed '$2'."
}

# start_daemon LOG CLASS ARGUMENT...
start_daemon() {
    : >"$1"
    "${bin}java" "@$SPARK_CONF_DIR/jvm.options" -Xmx256m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Drestock.log=info \
        -Dspark.master.rest.enabled=false -cp "$SPARK_CONF_DIR:$home/jars/*" "org.apache.spark.deploy.$2" \
        --host 127.0.0.1 --port 0 --webui-port 0 "${@:3}" >"$1" 2>&1 &
    daemons+=($!)
}

start_cluster() {
    local worker
    start_daemon "$work/master.log" master.Master
    await "$work/master.log" 'I have been elected leader' 1 "${daemons[0]}"
    master=$(grep -o -m 1 'spark://127.0.0.1:[0-9]*' "$work/master.log")
    for worker in 1 2; do
        start_daemon "$work/worker$worker.log" worker.Worker --cores 1 --memory 1g --work-dir "$work/worker$worker" "$master"
        workers+=($!)
    done
    await "$work/master.log" 'Registering worker' 2 "${daemons[0]}"
}

# submit LOG ARGUMENT...: starts a job in the background, with 1 GiB for the driver and each executor, and sets $driver.
submit() {
    : >"$1"
    JAVA_OPTS="-Xmx1g -Drestock.log=info ${DRIVER_OPTS:-}" "$root/restock-spark" --master "$master" --executor-memory 1g \
        --conf spark.driver.host=127.0.0.1 --conf spark.cores.max=2 --conf spark.scheduler.minRegisteredResourcesRatio=1 \
        --conf spark.executor.extraJavaOptions=-XX:+UseSerialGC "${@:2}" >"$1" 2>&1 &
    driver=$!
    daemons+=("$driver")
}

# Waits for the job, and shows the end of its log if it failed.
finish() {
    local status=0
    wait "$driver" || status=$?
    unset 'daemons[-1]'
    [ "$status" -eq 0 ] || { tail -n 40 "$1" >&2 && fail "The job failed."; }
}

# generate ITEMS FOLDER TABLE...
generate() {
    [ -d "$work/generator" ] || "${bin}javac" -proc:none -cp "$home/jars/*" -d "$work/generator" "$scripts/GenerateCatalogue.java"
    "${bin}java" "@$SPARK_CONF_DIR/jvm.options" -Xmx2g -XX:+UseParallelGC '-Dspark.master=local[*]' -Dspark.ui.enabled=false \
        -cp "$SPARK_CONF_DIR:$work/generator:$home/jars/*" GenerateCatalogue "$@"
}

# Prints a digest of the rows of CSV files, whatever their order and however many headers there are.
digest() {
    cat "$@" | LC_ALL=C sort -u -S 1G | cksum
}
