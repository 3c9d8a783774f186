"""Mapped values and doubtful rows, as the page brings a schedule in."""

import io
import json
import tomllib

import pytest
from playwright.sync_api import expect
from scheduled import COLUMNS, CSV, MEANT, VALUES, job, read_as

from calcsheets.inputs.project import load_project
from calcsheets.serve.app import create_app
from calcsheets.serve.workspace import Workspace


def send(path, route, **asked):
    client = create_app(Workspace(path)).test_client()
    asked["draft"] = client.get("/api/project").json["draft"]
    return client.post(f"/api/schedule/{route}", data={"asked": (io.BytesIO(json.dumps(asked).encode()), "blob")}).json


@pytest.mark.parametrize("route", ["use", "copy"])
@pytest.mark.parametrize("asked", [{}, {"choices": {"columns": {"Function": "location"}}}])
def test_the_page_keeps_mapped_values(tmp_path, route, asked):
    path = job(tmp_path, CSV, COLUMNS + VALUES)
    assert "error" not in send(path, route, **asked)
    assert read_as(load_project(path)) == MEANT


def test_copied_walls_keep_the_doubts_of_their_rows(tmp_path):
    path = job(tmp_path, "Mark,Length (ft),Level\nA,12,One\n,400,\n,30,")
    assert len(send(path, "preview")["warnings"]) == 2
    send(path, "copy")
    first, second = tomllib.loads(path.read_text("utf-8"))["walls"]
    assert "Row 3" in first["description"] and "may be a total" in second["description"]


@pytest.mark.slow
def test_values_are_mapped_and_the_rest_ignored_in_chromium(page_of, served, tmp_path_factory):
    text = job(tmp_path_factory.mktemp("job"), "").read_text("utf-8").replace('schedule = "w.csv"\n', "")
    page = page_of(text.encode())
    page.click("#schedule-tool")
    content = b"Mark,Length (ft),Location,Paint,Kind,Area\nA,12,Ext,red,Basic,120\n,30,,,,300\n"
    page.set_input_files("#schedule-file", {"name": "w.csv", "mimeType": "text/csv", "buffer": content})
    page.click("#schedule-rest")
    expect(page.locator("#schedule-state")).to_contain_text("problems still to mend")
    page.select_option("#value-C-0", "exterior")
    expect(page.locator("#schedule-state")).to_have_text("2 walls")
    expect(page.locator("#schedule-dialog .caution")).to_contain_text("Row 3 of the schedule may be a total")
    page.click("#schedule-use")
    expect(page.locator("#list")).to_contain_text("Row 3")
    saved = tomllib.loads(served[1].read_text("utf-8"))["schedule"]
    assert saved == {"columns": {"*": "ignore"}, "values": {"Location": {"Ext": "exterior"}}}
