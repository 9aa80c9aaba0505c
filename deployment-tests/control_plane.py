"""Kubernetes' own control plane on loopback, with TLS, RBAC, admission, quotas and garbage collection. No node."""

import contextlib
import json
import secrets
import ssl
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.request import HTTPSHandler, ProxyHandler, Request, build_opener

from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat

from processes import Running, run
from servers import LOOPBACK, PROGRAMS, free_ports, listening_ports

Resource = dict[str, Any]
NAMESPACE = "carerota"


@dataclass(frozen=True)
class ControlPlane:
    folder: Path
    url: str
    admin_token: str

    @property
    def certificate(self) -> Path:
        return self.folder / "apiserver.crt"

    def env(self, token: str, folder: Path) -> dict[str, str | Path]:
        """Every way in which kubectl or Spark looks for a cluster leads here, or is off."""
        kubeconfig = {
            "apiVersion": "v1",
            "kind": "Config",
            "clusters": [
                {"name": "it", "cluster": {"server": self.url, "certificate-authority": str(self.certificate)}}
            ],
            "users": [{"name": "it", "user": {"token": token}}],
            "contexts": [{"name": "it", "context": {"cluster": "it", "user": "it"}}],
            "current-context": "it",
        }
        (folder / "kubeconfig").write_text(json.dumps(kubeconfig))
        return {
            "KUBECONFIG": folder / "kubeconfig",
            "KUBERNETES_MASTER": self.url,
            "KUBERNETES_AUTH_TRYSERVICEACCOUNT": "false",
            "KUBERNETES_TRYNAMESPACEPATH": "false",
        }

    def start(self, program: str, *options: str) -> Running:
        """One of the API server's clients, which then serves nothing itself."""
        alone = ("--kubeconfig", self.folder / "kubeconfig", "--secure-port=0", "--leader-elect=false")
        return Running(PROGRAMS / program, *alone, *options, folder=self.folder, env={})

    def kubectl(self, *arguments: str | Path) -> str:
        ours = ("--kubeconfig", self.folder / "kubeconfig", "--server", self.url, "--namespace", NAMESPACE)
        return run(PROGRAMS / "kubectl", *ours, *arguments, folder=self.folder, env={})

    def call(self, method: str, path: str, body: Resource | None = None) -> Resource:
        """On the path under the namespace."""
        kind = "application/merge-patch+json" if method == "PATCH" else "application/json"
        url = f"{self.url}/api/v1/namespaces/{NAMESPACE}/{path}"
        answer: Resource = json.loads(self.send(Request(url, encode(body), {"Content-Type": kind}, method=method)))
        return answer

    def all(self, kind: str) -> list[Resource]:
        return list(self.call("GET", kind)["items"])

    def token_of(self, account: str) -> str:
        return str(self.call("POST", f"serviceaccounts/{account}/token", {"spec": {}})["status"]["token"])

    def is_ready(self) -> bool:
        with contextlib.suppress(OSError):
            return self.send(Request(f"{self.url}/readyz")) == b"ok"
        return False

    def send(self, request: Request) -> bytes:
        request.add_header("Authorization", f"Bearer {self.admin_token}")
        tls = HTTPSHandler(context=ssl.create_default_context(cafile=self.certificate))
        with build_opener(ProxyHandler({}), tls).open(request, timeout=120) as response:
            return bytes(response.read())


def encode(body: Resource | None) -> bytes | None:
    return None if body is None else json.dumps(body).encode()


def start_etcd(folder: Path, url: str, peer: str) -> Running:
    return Running(
        *(PROGRAMS / "etcd", "--data-dir=etcd", f"--listen-client-urls={url}", f"--advertise-client-urls={url}"),
        *(f"--listen-peer-urls={peer}", f"--initial-advertise-peer-urls={peer}", f"--initial-cluster=default={peer}"),
        folder=folder,
        env={},
    )


def start_api_server(plane: ControlPlane, port: int, etcd: str) -> Running:
    key = rsa.generate_private_key(public_exponent=65537, key_size=2048)
    (plane.folder / "accounts.key").write_bytes(key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()))
    (plane.folder / "tokens.csv").write_text(f"{plane.admin_token},admin,admin,system:masters\n")
    return Running(
        *(PROGRAMS / "kube-apiserver", f"--etcd-servers={etcd}", f"--cert-dir={plane.folder}"),
        *(f"--bind-address={LOOPBACK}", f"--advertise-address={LOOPBACK}", f"--secure-port={port}"),
        *("--authorization-mode=RBAC", "--token-auth-file=tokens.csv", f"--service-account-issuer={plane.url}"),
        *("--service-account-key-file=accounts.key", "--service-account-signing-key-file=accounts.key"),
        # It would refuse loopback as its own address.
        *("--service-cluster-ip-range=10.0.0.0/24", "--endpoint-reconciler-type=none"),
        # Spark 4's watches would need a newer etcd.
        "--feature-gates=WatchList=false",
        folder=plane.folder,
        env={},
    )


@contextlib.contextmanager
def start_control_plane(folder: Path) -> Iterator[ControlPlane]:
    port, *etcd_ports = free_ports(3)
    etcd_url, peer_url = (f"http://{LOOPBACK}:{each}" for each in etcd_ports)
    plane = ControlPlane(folder, f"https://{LOOPBACK}:{port}", secrets.token_hex())
    plane.env(plane.admin_token, folder)
    with start_etcd(folder, etcd_url, peer_url) as etcd:
        etcd.wait_until(lambda: "ready to serve client requests" in etcd.output)
        with start_api_server(plane, port, etcd_url) as api_server:
            api_server.wait_until(plane.is_ready)
            assert listening_ports(api_server) == [port]
            assert sorted(listening_ports(etcd)) == sorted(etcd_ports)
            with plane.start("kube-controller-manager", "--controllers=serviceaccount,resourcequota,garbagecollector"):
                yield plane
