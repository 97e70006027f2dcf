# A Docker engine of its own for the container test: no network, no image registry, gone when the script ends.

start_docker_engine() {
    engine=$(mktemp -d)
    trap stop_docker_engine EXIT
    as_root "$(command -v dockerd || echo /usr/sbin/dockerd)" \
        --bridge=none --iptables=false --ip-forward=false --ip-masq=false --storage-driver=vfs --group "$(id -gn)" \
        --data-root "$engine/data" --exec-root "$engine/exec" --pidfile "$engine/pid" --host "unix://$engine/socket" \
        >"$engine/log" 2>&1 &
    export DOCKER_HOST=unix://$engine/socket
    export TESTCONTAINERS_HOST_OVERRIDE=localhost TESTCONTAINERS_RYUK_DISABLED=true TESTCONTAINERS_CHECKS_DISABLE=true
    for _ in $(seq 60); do
        docker info >/dev/null 2>&1 && return
        sleep 1
    done
    tail -n 30 "$engine/log" >&2
    echo "The Docker engine did not start" >&2
    return 1
}

stop_docker_engine() {
    if [ -f "$engine/pid" ]; then
        as_root kill "$(cat "$engine/pid")" || true
        wait || true
    fi
    as_root rm -rf "$engine" || true
}
