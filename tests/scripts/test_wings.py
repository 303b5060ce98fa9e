"""The check of the wings finds each kind of fault, and the linter's header filter reaches every header."""
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def check(path, text, *more):
    with tempfile.TemporaryDirectory() as root:
        for name, line in [(path, text), *more]:
            file = Path(root, name)
            file.parent.mkdir(parents=True)
            file.write_text(f"// A first line.\n{line}\n")
        return subprocess.run([ROOT / "scripts/wings", root], capture_output=True, text=True)


class Wings(unittest.TestCase):
    def test_faults_are_named_with_their_line(self):
        for path, text in [("solver/case/file/a.cpp", '#include "solver/engine/mesh/mesh.h"'),
                           ("solver/case/file/a.cpp", "#include <solver/engine/mesh/mesh.h>"),
                           ("solver/case/file/a.cpp", '#include "solver/case/file/../../lab/strengths.h"'),
                           ("solver/results/verdict/a.h", '#include "solver/results/store/summary.h"'),
                           ("solver/lab/a.h", '#include "solver/study/plan.h"'),
                           ("gui/pages/run/a.cpp", '#include "gui/pages/results/timeline.h"'),
                           ("gui/common/forms/a.cpp", '#include "tests/support/support.h"'),
                           ("solver/support/a.cpp", "#include <QString>"),
                           ("app/run_command.cpp", "#include <unistd.h>"),
                           ("solver/study/a.cpp", 'std::ifstream("/proc/meminfo");')]:
            with self.subTest(path=path, text=text):
                result = check(path, text)
                self.assertEqual(result.returncode, 1)
                self.assertIn(f"{path}:2:", result.stderr)

    def test_a_circle_within_a_wing_is_named_at_each_of_its_includes(self):
        chain = [("gui/common/forms/a.h", '#include "gui/common/widgets/b.h"'),
                 ("gui/common/widgets/b.h", '#include "gui/common/translation/c.h"')]
        self.assertEqual(check("gui/common/translation/c.h", "", *chain).returncode, 0)
        result = check("gui/common/translation/c.h", '#include "gui/common/forms/a.h"', *chain)
        self.assertEqual(result.returncode, 1)
        for path in ("forms/a.h", "widgets/b.h", "translation/c.h"):
            self.assertIn(f"gui/common/{path}:2:", result.stderr)

    def test_a_folder_outside_the_wings_is_a_fault(self):
        self.assertIn("in no wing", check("solver/io/a.cpp", "").stderr)

    def test_downward_includes_pass(self):
        for path, text in [("gui/pages/geometry/import/a.cpp", '#include "gui/pages/geometry/tool.h"'),
                           ("gui/shell/a.cpp", '#include "solver/lab/strengths.h"\n#include <QString>'),
                           ("solver/platform/a.cpp", "#include <unistd.h>")]:
            with self.subTest(path=path):
                self.assertEqual(check(path, text).returncode, 0)

    def test_the_header_filter_reaches_every_header(self):
        pattern = re.search(r"HeaderFilterRegex: '(.*)'", (ROOT / ".clang-tidy").read_text())[1]
        headers = [f"/{file.relative_to(ROOT)}" for top in ("app", "gui", "solver", "tests")
                   for file in (ROOT / top).rglob("*.h")]
        self.assertGreater(len(headers), 200)
        self.assertEqual([header for header in headers if not re.search(pattern, header)], [])
