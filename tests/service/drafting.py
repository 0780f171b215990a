"""A day's draft, worked through the routes that the page uses."""

import json

from tests.service.page.desk import AT, DAY, RESOURCES


class Drafting:
    """Hours are hour ending."""

    def __init__(self, client, day=DAY, at=AT, window="ours", headers=None):
        self.client, self.day, self.headers = client, day, headers
        self.params = {"at": at, "window": window, "by": window}

    def register(self):
        assert self.client.post("/v1/context", content=RESOURCES.read_bytes(), headers=self.headers).is_success
        return self

    def request(self, method, route="", params=None, status=200, **body):
        path = f"/v1/drafts/{self.day}{route}"
        reply = self.client.request(method, path, params=self.params | (params or {}), headers=self.headers, **body)
        assert reply.status_code == status, reply.text
        return reply.json()

    @property
    def view(self):
        return self.request("GET")

    def drop(self, name, content, choices=None, add="yes", **params):
        files = [("files", (name, content))] + [("files", ("choices.json", json.dumps(choices)))] * bool(choices)
        return self.request("POST", "/files", {"add": add, **params}, files=files)

    def add(self, name, content, answer=None):
        reading = self.drop(name, content)
        if answer:
            answers = {each["id"]: answer for each in reading["questions"]}
            reading = self.drop(name, content, reading["choices"] | {"answers": answers})
        assert reading["added"], reading
        return reading

    def edit(self, subject, hours, action="set", kind="supply_bid", market="DA", seen=None, status=200, **values):
        view = self.view
        slot = {"kind": kind, "subject": subject, "market": market, "values": values}
        changes = [slot | {"hour": view["hours"][hour - 1]} for hour in hours]
        seen = view["version"]["revision"] if seen is None else seen
        return self.request("POST", "/edits", status=status, json={"action": action, "changes": changes, "seen": seen})

    def row(self, party, market="DA"):
        return next(row for row in self.view["rows"] if (row["party"], row["market"]) == (party, market))

    def line(self, party, name, market="DA"):
        return [(cell["values"] or {}).get(name) for cell in self.row(party, market)["cells"]]

    def download(self):
        proposal = self.request("GET", "/proposal")
        assert not proposal["obstacles"]
        return self.request("POST", "/uploads", {"digest": proposal["digest"]})["files"]

    def send(self):
        files = self.download()
        for each in files:
            self.request("POST", f"/uploads/{each['number']}/sent")
        return [each["text"] for each in files]
