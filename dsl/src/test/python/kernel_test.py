"""Jupyter's own tests of a kernel, and those of what this one adds. .ci/jupyter runs them."""
import unittest
from pathlib import Path

import jupyter_kernel_test
import zmq
from jupyter_client.session import Session
from jupyter_client.utils import run_sync

jupyter_kernel_test.TIMEOUT = WAIT = 60


class AnalabKernel(jupyter_kernel_test.KernelTests):
    kernel_name = "analab"
    language_name = "groovy"
    file_extension = ".groovy"
    code_hello_world = "println 'hello, world'"
    code_stderr = "System.err.println 'to the log'"
    completion_samples = [{"text": "x = 1\nqual", "matches": ["qualityControl"]}]
    complete_code_samples = ["1", "for (i in 1..2) { println i }", "cd .."]
    incomplete_code_samples = ["grid x: [0, 1],", "for (i in 1..2) {"]
    code_generate_error = "assert 1 == 2"
    code_execute_result = [
        {"code": "6 * 7", "result": "42"},
        {"code": "def f(x) { 2 * x }\npwd\nf(4)", "result": "8"},
        {"code": "'°C 𝜎'", "result": "°C 𝜎"},
        {"code": "[[a: 1]]", "mime": "text/html"},
    ]
    code_display_data = [
        {"code": "demo\nanalyze oi", "mime": "text/html"},
        {"code": "plot([1, 4, 9])", "mime": "image/png"},
        {"code": "animate([[1, 2], [2, 1]].collect { chart(it) }, size: 300)", "mime": "text/html"},
    ]
    supported_history_operations = ("tail",)
    code_inspect_sample = "gaussian"
    code_clear_output = "clear"

    def execute_helper(self, code, timeout=WAIT, **options):
        return super().execute_helper(code, timeout, **options)

    def reply(self):
        return self.get_non_kernel_info_reply(WAIT)["content"]

    def until(self, kind):
        while True:
            message = run_sync(self.kc.iopub_channel.get_msg)(timeout=WAIT)
            if message["msg_type"] == kind:
                return message["content"]

    def value(self, code):
        self.flush_channels()
        return self.execute_helper(code)[1][-1]["content"]["data"]["text/plain"]

    def test_an_error_is_plain_and_stops_the_cells_behind_it(self):
        self.value("n = 1; n")
        self.kc.execute("n = 2; sleep 300\ngird x: [0, 1]")
        self.kc.execute("n = 3")
        self.assertRegex(self.reply()["traceback"][0], r"Error:.* cell \d+, line 2: .*Did you mean 'grid'")
        self.assertEqual(self.reply()["status"], "aborted")
        self.assertEqual(self.value("n"), "1")

    def test_long_work_shows_progress_and_can_be_interrupted(self):
        self.value("demo; kept = 5; kept")
        self.kc.execute("while (true) sweep(length: [100.km, 200.km], quiet: true)")
        self.assertIn("<progress", self.until("update_display_data")["data"]["text/html"])
        self.km.interrupt_kernel()
        self.assertEqual(self.reply()["ename"], "Interrupted")
        self.assertEqual(self.value("kept"), "5")

    def test_the_cursor_counts_characters(self):
        self.flush_channels()
        self.kc.complete("s = '𝜎'; qual; 1", 13)
        self.assertEqual(self.reply()["cursor_start"], 9)
        self.kc.inspect("backgroundError soar(length: 1)", 23)
        self.assertIn("soar: ", self.reply()["data"]["text/plain"])

    def test_a_wrong_signature_is_ignored(self):
        self.value("mark = 'untouched'; mark")
        with zmq.Context.instance().socket(zmq.DEALER) as shell:
            shell.connect(f"tcp://127.0.0.1:{self.km.shell_port}")
            for key in [b"another key", b""]:
                Session(key=key).send(shell, "execute_request", {"code": "mark = 'changed'"})
            shell.send_multipart([b"<IDS|MSG>", b"cut short"])
            right = Session(key=self.km.session.key)
            right.send(shell, "kernel_info_request", {})
            self.assertEqual(right.recv(shell, mode=0)[1]["msg_type"], "kernel_info_reply")
        self.assertEqual(self.value("mark"), "untouched")

    def test_the_heart_beats(self):
        with zmq.Context.instance().socket(zmq.REQ) as heart:
            heart.connect(f"tcp://127.0.0.1:{self.km.hb_port}")
            heart.send(b"ping")
            self.assertEqual(heart.recv(), b"ping")

    def test_it_listens_only_where_it_was_told_to(self):
        ports = {f"{port:04X}" for port in self.km.ports}
        rows = [line.split() for table in Path("/proc/net").glob("tcp*") for line in table.read_text().splitlines()]
        listening = [row[1].split(":") for row in rows if row[3] == "0A"]
        self.assertEqual([address[-8:] for address, port in listening if port in ports], ["0100007F"] * 5)


if __name__ == "__main__":
    unittest.main(warnings="ignore")
