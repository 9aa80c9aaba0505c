"""As much of a Kubernetes API server as Spark needs, on loopback. It stores what it is sent, and runs nothing."""

import base64
import contextlib
import hashlib
import json
import struct
import threading
import uuid
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any
from urllib.parse import parse_qs, urlsplit

Resource = dict[str, Any]
# From RFC 6455.
WEBSOCKET_KEY_SUFFIX = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11"
VERBS = {"GET": "get", "POST": "create", "PUT": "update", "PATCH": "patch", "DELETE": "delete"}
VERBS_ON_ALL = {**VERBS, "GET": "list", "DELETE": "deletecollection"}


class ApiServer(ThreadingHTTPServer):
    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.stored: dict[tuple[str, str], Resource] = {}
        # Each call as a role would have to allow it: namespace, kind and verb.
        self.calls: list[tuple[str, str, str]] = []
        self.driver_ended = threading.Event()
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def __exit__(self, *failure: object) -> None:
        self.driver_ended.set()
        self.shutdown()
        self.server_close()

    def all(self, kind: str) -> list[Resource]:
        return [resource for (its_kind, _), resource in self.stored.copy().items() if its_kind == kind]

    def pods(self, role: str) -> list[Resource]:
        return [pod for pod in self.all("pods") if pod["metadata"]["labels"]["spark-role"] == role]

    def end_driver(self, status: int) -> None:
        [pod] = self.pods("driver")
        [container] = pod["spec"]["containers"]
        state = {"terminated": {"exitCode": status, "reason": "Error" if status else "Completed"}}
        pod["status"] = {
            "phase": "Failed" if status else "Succeeded",
            "containerStatuses": [{"name": container["name"], "image": container["image"], "state": state}],
        }
        self.driver_ended.set()


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    server: ApiServer

    def answer(self) -> None:
        url = urlsplit(self.path)
        namespace, kind, name, *_ = [*url.path.partition("/namespaces/")[2].split("/"), "", ""]
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        query = parse_qs(url.query)
        verb = "watch" if "watch" in query else (VERBS if name else VERBS_ON_ALL)[self.command]
        self.server.calls.append((namespace, kind, verb))
        only = query.get("fieldSelector", [""])[0].removeprefix("metadata.name=")
        if verb == "watch":
            self.watch(of_driver=bool(only))
        elif verb in ("create", "update", "patch"):
            self.reply(200, self.store(kind, json.loads(body)))
        elif not name:
            items = [each for each in self.server.all(kind) if each["metadata"]["name"] == only]
            self.reply(200, {"apiVersion": "v1", "kind": "List", "metadata": {"resourceVersion": "1"}, "items": items})
        elif (kind, name) in self.server.stored:
            self.reply(200, self.server.stored[kind, name])
        else:
            self.reply(404, {"apiVersion": "v1", "kind": "Status", "status": "Failure", "code": 404})

    do_GET = do_POST = do_PUT = do_PATCH = do_DELETE = answer  # noqa: N815

    def store(self, kind: str, resource: Resource) -> Resource:
        resource["metadata"] |= {"uid": str(uuid.uuid4()), "resourceVersion": "1"}
        if kind == "pods":
            resource["status"] = {"phase": "Running", "conditions": [{"type": "Ready", "status": "True"}]}
        self.server.stored[kind, resource["metadata"]["name"]] = resource
        return resource

    def reply(self, status: int, resource: Resource) -> None:
        body = json.dumps(resource).encode()
        self.send_response(status)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def watch(self, of_driver: bool) -> None:
        """Opens a WebSocket, whose only event is the end of the driver."""
        digest = hashlib.sha1((self.headers["Sec-WebSocket-Key"] + WEBSOCKET_KEY_SUFFIX).encode()).digest()
        self.send_response(101)
        self.send_header("Upgrade", "websocket")
        self.send_header("Connection", "Upgrade")
        self.send_header("Sec-WebSocket-Accept", base64.b64encode(digest).decode())
        self.end_headers()
        if of_driver:
            self.server.driver_ended.wait()
            event = json.dumps({"type": "MODIFIED", "object": self.server.pods("driver")[0]}).encode()
            self.wfile.write(struct.pack("!BBH", 0x81, 126, len(event)) + event)
        close_frame = b"\x88"
        with contextlib.suppress(ConnectionError):
            while (frame := self.rfile.read1()) and not frame.startswith(close_frame):
                pass
        self.close_connection = True

    def log_message(self, format: str, *arguments: object) -> None:
        """The calls are recorded instead."""
