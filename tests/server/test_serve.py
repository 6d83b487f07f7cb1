"""``gtn serve`` as a process, and its page in a browser."""

import re
import socket
import subprocess
import sys

import pytest
from traced import AMBIGUOUS, DOGS, MARKUP, chromium, is_narrow_enough, new_tab, write_dogs

pytest.importorskip("flask")


@pytest.fixture(scope="module")
def grammar(tmp_path_factory):
    return write_dogs(tmp_path_factory.mktemp("served"))


@pytest.fixture(scope="module")
def address(grammar):
    command = [sys.executable, "-m", "gtn", "serve", grammar, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline().decode())[0]
        finally:
            server.terminate()
        assert b"Traceback" not in server.stderr.read()


@pytest.fixture(scope="module")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture
def page(browser, address):
    with new_tab(browser) as tab:
        tab.goto(address)
        yield tab


def sees(page, selector, text):
    found = page.locator(selector, has_text=text).first
    found.wait_for()
    return found


def test_readings_lead_to_their_trace(page):
    page.fill("#sentence", AMBIGUOUS)
    sees(page, "#verdict", "2 parses")
    page.get_by_label("Next reading").click()
    sees(page, ".registers > table td", "[PP(in parks)]")
    page.click("text=step through this reading")
    frame = page.frame_locator("iframe")
    sees(frame, "#account", "starts here")
    assert frame.locator("#parse").input_value() == "parse 2"
    frame.locator("#forward").click()
    sees(frame, "#diagram .arc.now", "SEEK NP")
    page.select_option("#strategy", "bottom-up")
    sees(frame, "#steps .row", "start NP")
    with page.expect_download() as saving:
        page.click("#save")
    assert "bottom-up" in saving.value.path().read_text("utf-8")


def test_a_fix_can_be_clicked_and_offsets_are_code_points(page):
    page.fill("#sentence", "𠮷 see cats")
    assert sees(page, "#findings .wrong", "see").text_content() == "see"
    page.click(".fix")
    sees(page, "#verdict", "1 parse")
    assert page.input_value("#sentence") == "𠮷 sees cats"
    page.wait_for_selector("#findings", state="hidden")


def test_saving_a_file_shows_its_errors_and_then_its_effect(page, grammar):
    page.fill("#sentence", "dogs see")
    sees(page, "#verdict", "rejected")
    try:
        grammar.write_text(f"{DOGS}extend S state S/verb JMP -> S/objct\n")
        sees(page, "#problems", "dogs.gtn:35:30")
        assert page.text_content("#problems .wrong") == "S/objct"
        grammar.write_text(f"{DOGS}extend S state S/verb JMP -> S/object\n")
        sees(page, "#verdict", "1 parse")
        assert page.is_hidden("#problems")
        page.click("#networks-tab")
        sees(page, "#network-picture text", "JMP")
    finally:
        grammar.write_text(DOGS)


def test_markup_stays_text_and_a_phone_is_wide_enough(page):
    page.set_viewport_size({"width": 360, "height": 700})
    page.fill("#sentence", f"{MARKUP} see cats")
    sees(page, "#readings svg text", "</script><img")
    sees(page, "#readings td", MARKUP)
    assert page.locator("img").count() == 0
    assert is_narrow_enough(page)


def test_a_port_in_use(cli, grammar):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = cli("serve", grammar, "--port", taken.getsockname()[1])
    assert done.returncode == 2
    assert "--port names another" in done.stderr


def test_without_flask_there_is_one_line(cli, grammar, write, tmp_path):
    write("sitecustomize.py", "import sys; sys.modules['flask'] = None")
    done = cli("serve", grammar, env={"PYTHONPATH": str(tmp_path)})
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "[serve]" in done.stderr
