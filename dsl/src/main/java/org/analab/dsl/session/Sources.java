package org.analab.dsl.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The scripts that a session has compiled, so that a stack trace can be read as their lines. */
public final class Sources {
    private final Map<String, Source> byFileName = new ConcurrentHashMap<>();

    Sources() {}

    /** The file name to compile it under. Its own could clash with a variable, since it would name a class. */
    public String register(Source source) {
        String fileName = "Analab_" + (byFileName.size() + 1) + ".groovy";
        byFileName.put(fileName, source);
        return fileName;
    }

    /** The scripts' lines in a trace, innermost first. */
    public List<Place> places(StackTraceElement[] trace) {
        List<Place> places = new ArrayList<>();
        for (StackTraceElement frame : trace) {
            Source source = frame.getFileName() == null ? null : byFileName.get(frame.getFileName());
            if (source != null && frame.getLineNumber() > 0) {
                places.add(new Place(source, frame.getLineNumber()));
            }
        }
        return places;
    }
}
