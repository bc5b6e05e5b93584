package org.analab.io

import java.nio.file.Files
import java.nio.file.Path
import org.analab.core.AnalabException
import org.analab.core.Monitor
import spock.lang.Specification
import spock.lang.TempDir

/** For specs that make their own files. */
abstract class FileSpecification extends Specification {
    @TempDir
    Path folder

    List<String> warnings = []

    Path file(String name, content) {
        Files.write(folder.resolve(name), content instanceof byte[] ? content : content.toString().getBytes('UTF-8'))
    }

    def watched(Closure work) {
        new Monitor() {
            @Override
            void warn(String message) { warnings << message }
        }.watch(work)
    }

    /** The message of work that must be refused. */
    static String refusal(Closure work) {
        try {
            work()
        } catch (AnalabException refused) {
            return refused.message
        }
        throw new AssertionError('It was not refused' as Object)
    }
}
