package org.analab.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.analab.analysis.Experiment;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.plot.axis.Measure;

/**
 * What a reader needs to rerun a {@link Report}.
 *
 * @param experiment what is declared now; each result also carries its own
 * @param parameters those given on the command line
 * @param inputs the files that were read, by the names that the script gave
 * @param program its name and version
 */
public record Provenance(
        Experiment experiment,
        String script,
        Map<String, String> parameters,
        Map<String, Path> inputs,
        String program) {
    void write(Html html) {
        if (experiment.missing().size() < Experiment.EMPTY.missing().size()) {
            html.element("h2", "Experiment");
            html.element("pre", experiment.toString());
        }
        if (!inputs.isEmpty()) {
            html.element("h2", "Inputs");
            html.markup("<div class=\"inputs\">");
            html.table(Table.of(inputs.entrySet().stream()
                    .map(input -> row(input.getKey(), input.getValue()))
                    .toList()));
            html.markup("</div>");
        }
        if (!script.isBlank()) {
            html.element("h2", "Script");
            html.element("pre", script.strip());
        }
        if (!parameters.isEmpty()) {
            html.element("p", "It ran with these parameters:");
            html.element(
                    "pre", parameters.entrySet().stream().map(Object::toString).collect(Collectors.joining("\n")));
        }
        html.element(
                "footer",
                "Made with " + program + " on " + Measure.text(Instant.now())
                        + ". To rerun it, save the script beside the inputs and give it to analab run.");
    }

    private static Map<String, Object> row(String name, Path file) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("file", name);
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                Monitor.checkCancelled();
                size += read;
            }
            row.put("bytes", size);
            row.put("SHA-256", HexFormat.of().formatHex(in.getMessageDigest().digest()));
        } catch (IOException | NoSuchAlgorithmException e) {
            Monitor.current()
                    .warn("The report has no checksum for " + Text.quote(name) + ", which can no longer be read.");
            row.put("SHA-256", "none: the file could no longer be read");
        }
        return row;
    }
}
