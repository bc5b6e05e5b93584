package org.analab.dsl.cli;

import java.nio.file.Path;
import java.util.List;
import org.analab.core.Text;
import org.analab.dsl.jupyter.Kernel;
import org.analab.dsl.jupyter.Registration;
import org.analab.dsl.session.Session;
import org.analab.dsl.session.WrongCall;

/** {@code analab jupyter install}, and {@code analab jupyter kernel}, which Jupyter then runs. */
final class JupyterCommand {
    private JupyterCommand() {}

    static void execute(List<String> words, Session session) {
        String action = words.isEmpty() ? "" : words.get(0);
        if (action.equals("kernel") && words.size() == 2) {
            Kernel.run(session.output(words.get(1)), session.folders().working());
        } else if (action.equals("install") && words.size() <= 2) {
            Path folder = Registration.install(
                    words.size() == 2
                            ? session.output(words.get(1)).resolve("share").resolve("jupyter")
                            : Registration.usersFolder(System.getenv()));
            session.getOut().println("Registered the kernel 'analab' in " + Text.safe(folder.toString()));
            session.getOut().println("For the tutorial, run: analab examples lab");
            session.getOut().println("and then: jupyter notebook lab/scripts/tutorial.ipynb");
        } else {
            throw new WrongCall(
                    "jupyter needs the word install.", "Write analab jupyter install, and then start Jupyter itself.");
        }
    }
}
